/** Finds and makes elements. A string always becomes text, never markup. */

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) {
    throw new Error(`the page has no element ${id} of the expected type`);
  }
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes of which those that begin with `--` are CSS variables
 * @param {(Node | string)[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('--')) {
      element.style.setProperty(name, String(value));
    } else {
      element.setAttribute(name, String(value));
    }
  }
  element.append(...children);
  return element;
}

/**
 * Leaves equal text alone, so that a screen reader does not repeat it and a selection lasts.
 *
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Replaces an element's children only if they differ, and keeps the focus on the child of the same id.
 *
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
export function setChildren(parent, children) {
  if (parent.children.length === children.length && children.every((c, k) => c.isEqualNode(parent.children[k]))) {
    return;
  }
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  parent.replaceChildren(...children);
  if (focused) {
    document.getElementById(focused.id)?.focus({preventScroll: true});
  }
}

/**
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows each begins with its own heading
 */
export function table(headings, rows) {
  return el('table', {},
    el('thead', {}, el('tr', {}, ...headings.map(heading => el('th', {scope: 'col'}, heading)))),
    el('tbody', {}, ...rows.map(([first, ...rest]) =>
      el('tr', {}, el('th', {scope: 'row'}, first), ...rest.map(value => el('td', {}, value))))));
}
