/** The matrix to order: files that were picked or dropped, or an example. */
import {byId, el, setText} from './dom.js';
import {EXAMPLES, fileOf} from './examples.js';
import {bytes, fileNames} from './format.js';

const zone = byId('drop');
const picker = byId('files', HTMLInputElement);
const paths = byId('paths', HTMLTextAreaElement);
const prompts = [byId('chosen').textContent ?? '', byId('chosen-note').textContent ?? ''];

/** @type {File[]} */
let chosen = [];

export const chosenFiles = () => chosen;

/** @param {File[]} files */
export const sizeOf = files => files.reduce((sum, file) => sum + file.size, 0);

const buttons = EXAMPLES.map(example => {
  const button = el('button', {type: 'button', 'aria-pressed': 'false'}, example.label);
  button.addEventListener('click', () => {
    choose([fileOf(example)], example.note);
    button.setAttribute('aria-pressed', 'true');
  });
  return button;
});
byId('examples').append(...buttons);

picker.addEventListener('change', () => {
  choose([...picker.files ?? []]);
  // Otherwise picking the same file again, say after mending it, would be no change.
  picker.value = '';
});

paths.addEventListener('input', () => show([], prompts[0], prompts[1]));

// The whole window takes a drop, since a near miss would make the browser open the file.
addEventListener('dragover', event => {
  if (event.dataTransfer?.types.includes('Files')) {
    event.preventDefault();
    zone.classList.add('dragging');
  }
});
addEventListener('dragleave', () => zone.classList.remove('dragging'));
addEventListener('drop', event => {
  zone.classList.remove('dragging');
  if (event.dataTransfer?.files.length) {
    event.preventDefault();
    choose([...event.dataTransfer.files]);
  }
});

/** @param {File[]} files */
function choose(files, note = files.length > 1 ? 'Parts of one matrix' : 'Ready') {
  if (files.length > 0) {
    paths.value = '';
    show(files, fileNames(files.map(file => file.name)), `${note} · ${bytes(sizeOf(files))}`);
  }
}

/**
 * @param {File[]} files
 * @param {string} title
 * @param {string} note
 */
function show(files, title, note) {
  chosen = files;
  zone.classList.toggle('filled', files.length > 0);
  buttons.forEach(button => button.setAttribute('aria-pressed', 'false'));
  setText(byId('chosen'), title);
  setText(byId('chosen-note'), note);
  setText(byId('order-error'), '');
}
