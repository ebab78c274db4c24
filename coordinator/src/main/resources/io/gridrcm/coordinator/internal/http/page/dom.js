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
 * Replaces only the children that differ, so that a click on another lands, and keeps the focus on the same id.
 *
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
export function setChildren(parent, children) {
  const focused = document.activeElement;
  const old = [...parent.children];
  old.slice(children.length).forEach(child => child.remove());
  children.forEach((child, k) => {
    if (k >= old.length) {
      parent.append(child);
    } else if (!child.isEqualNode(old[k])) {
      old[k].replaceWith(child);
    }
  });
  if (focused && !focused.isConnected) {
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
