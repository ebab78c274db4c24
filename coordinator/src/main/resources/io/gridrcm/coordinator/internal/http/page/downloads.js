/** The buttons that save a done job's files. */
/** @import {Job} from './types.js' */
import {getJobFile} from './api.js';
import {el, setText} from './dom.js';
import {fileNames, sentence} from './format.js';

/** For each result, the endings of its files, and the server's names for their formats. */
const FORMATS = {values: {txt: 'text', csv: 'csv', npy: 'npy'}, matrix: {mtx: 'mtx', npz: 'npz', petsc: 'petsc'}};
const MAX_STEM = 60;
/** The browser reads a blob some time after the click, and does not say when. */
const BLOB_LIFE_MILLIS = 60_000;

/** @param {Job} job */
export function downloadsView({id, inputs, options, results, report}) {
  const base = el('select', {id: 'base'}, el('option', {}, '0'), el('option', {}, '1'));
  const problem = el('p', {class: 'notice bad', role: 'alert'});

  /**
   * @param {string} label
   * @param {string} file the end of the saved file's name
   * @param {() => Promise<Blob>} content
   */
  function button(label, file, content, look = '') {
    const element = el('button', {id: `save-${file.replace(/\.(txt|png|json)$/, '').replace('.', '-')}`, type: 'button', class: look}, label);
    element.addEventListener('click', async () => {
      if (element.hasAttribute('aria-disabled')) {
        return;
      }
      element.setAttribute('aria-disabled', 'true');
      setText(problem, '');
      try {
        save(await content(), `${stemOf(inputs[0])}-${file}`);
      } catch (error) {
        setText(problem, `The download failed. ${sentence(error)}`);
      } finally {
        element.removeAttribute('aria-disabled');
      }
    });
    return element;
  }

  const permutation = (/** @type {boolean} */ inverse) =>
    getJobFile(id, `permutation?inverse=${inverse}&base=${base.value}`);
  const json = `${JSON.stringify(report, null, 2)}\n`;
  const inFormats = Object.entries(FORMATS).filter(([result]) => results.includes(result))
    .flatMap(([result, formats]) => Object.entries(formats).map(([ending, format], k) => button(
      k === 0 ? `Download ${result} as .${ending}` : `.${ending}`,
      `${result}.${ending}`,
      () => getJobFile(id, `${result}?format=${format}${result === 'values' ? `&base=${base.value}` : ''}`),
      k === 0 && result === results[0] ? 'primary' : '')));
  base.value = String(options.base);
  return el('div', {class: 'downloads', role: 'group', 'aria-label': 'Downloads'},
    ...results.includes('permutation') ? [
      button('Download permutation', 'permutation.txt', () => permutation(false), 'primary'),
      button('Inverse', 'inverse.txt', () => permutation(true)),
    ] : [],
    ...inFormats,
    ...results.includes('spy.png') ? [button('Picture', 'spy.png', () => getJobFile(id, 'spy.png'))] : [],
    button('Report', 'report.json', async () => new Blob([json], {type: 'application/json'})),
    ...results.includes('permutation') || results.includes('values')
      ? [el('label', {class: 'label'}, 'Number rows from', base)] : [],
    ...report?.files ? [el('p', {id: 'written', class: 'muted'}, `The nodes wrote ${fileNames(report.files)}.`)] : [],
    problem);
}

/**
 * A name without its folders and endings, and with nothing that a shell or a file system would mind.
 *
 * @param {string} input
 */
function stemOf(input) {
  const words = input.replace(/^.*[/\\]|(\.[a-z]\w{0,4})+$/gi, '').match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['matrix'];
  return [...words.join('-')].slice(0, MAX_STEM).join('');
}

/**
 * @param {Blob} blob
 * @param {string} name
 */
function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MILLIS);
}
