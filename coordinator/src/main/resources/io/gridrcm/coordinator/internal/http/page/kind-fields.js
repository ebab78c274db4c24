/** The form's fields for the chosen kind of job. All that they know of it comes from the server. */
import {getKinds} from './api.js';
import {byId, el, setText} from './dom.js';
import {label} from './format.js';

/**
 * @typedef {{name: string, type: string, description: string, required: boolean}} Operand
 * @typedef {{name: string, description: string, form: string, default: string, choices?: string[]}} Parameter
 * @typedef {{name: string, description: string, operands: Operand[], parameters: Parameter[], results: string[]}} Kind
 * @typedef {{kinds: Kind[], parameters: Parameter[], outputParameters: Parameter[]}} Kinds
 */

const picker = byId('kind', HTMLSelectElement);

/** @type {Kinds | undefined} */
let described;
/** @type {Map<Parameter, HTMLElement>} so that what was typed outlasts a change of kind */
const fields = new Map();

picker.addEventListener('change', showFields);

/** Asks the server, unless it has answered before. */
export async function loadKinds() {
  const answer = described ?? await getKinds();
  if (!described) {
    described = answer;
    picker.append(...answer.kinds.map(({name}) => el('option', {value: name}, label(name))));
    showFields();
  }
}

/**
 * The files to upload, each with its operand's name. Throws if an operand has neither a file nor a path.
 *
 * @param {File[]} first those of the first operand
 * @returns {[string, File][]}
 */
export function uploads(first) {
  return (chosenKind()?.operands ?? []).flatMap(({name, required}, k) => {
    const files = k === 0 ? first : [...byId(`files-${name}`, HTMLInputElement).files ?? []];
    const paths = byId(k === 0 ? 'paths' : `paths-${name}`, HTMLTextAreaElement).value.trim();
    if (required && files.length === 0 && !paths) {
      throw new Error(k === 0 ? 'choose a file or an example first' : `choose a file for “${label(name)}”`);
    }
    return files.map(file => /** @type {[string, File]} */ ([name, file]));
  });
}

const chosenKind = () => described?.kinds.find(({name}) => name === picker.value);

/** A kind's first parameter and the grid stand in front, and the others are folded away. */
function showFields() {
  const kind = chosenKind();
  if (!described || !kind) {
    return;
  }
  const output = kind.results.includes('matrix') ? described.outputParameters : [];
  const all = [...kind.parameters, ...described.parameters, ...output];
  const front = all.filter((parameter, k) => k === 0 || parameter.name === 'grid');
  const [first, ...further] = kind.operands;
  setText(byId('kind-note'), kind.description + (further.length > 0 ? ` Drop “${label(first.name)}” here.` : ''));
  byId('operands').replaceChildren(...further.map(operandField));
  byId('main-fields').replaceChildren(...front.map(fieldOf));
  byId('further-fields').replaceChildren(...all.filter(parameter => !front.includes(parameter)).map(fieldOf));
}

/**
 * A file or a path. Giving one clears the other.
 *
 * @param {Operand} operand
 */
function operandField({name, type, description}) {
  const files = el('input', {id: `files-${name}`, type: 'file', ...(type === 'matrix' && {multiple: ''})});
  const paths = el('textarea', {
    id: `paths-${name}`,
    name: `${name}-path`,
    rows: 1,
    placeholder: 'or a path under the data root',
    'aria-label': `${label(name)}, as a path under the data root`,
  });
  files.addEventListener('change', () => paths.value = '');
  paths.addEventListener('input', () => files.value = '');
  return el('label', {class: 'field'}, label(name), files, paths, hint(description));
}

/** @param {Parameter} parameter */
function fieldOf(parameter) {
  const field = fields.get(parameter) ?? newField(parameter);
  fields.set(parameter, field);
  return field;
}

/** @param {Parameter} parameter */
function newField(parameter) {
  const {name, description, form} = parameter;
  const named = {id: `option-${name}`, name};
  if (form === 'flag') {
    return el('div', {},
      el('label', {class: 'check'}, el('input', {...named, type: 'checkbox', value: 'true'}), label(name)),
      hint(description));
  }
  const more = form === 'repeated' ? ' Give one a line.' : '';
  return el('label', {class: 'field'}, label(name), control(parameter, named), hint(description + more));
}

/**
 * @param {Parameter} parameter
 * @param {Record<string, string>} named
 */
function control({form, default: fallback, choices}, named) {
  if (choices) {
    return el('select', named, ...(fallback ? choices : ['', ...choices]).map(value =>
      el('option', {value, ...(value === fallback && {selected: ''})}, value || 'automatic')));
  }
  const typed = {...named, placeholder: fallback, autocomplete: 'off', autocapitalize: 'off'};
  return form === 'repeated' ? el('textarea', {...typed, rows: 2}) : el('input', typed);
}

/** @param {string} text */
const hint = text => el('span', {class: 'hint'}, text);
