/** The buttons that save a done job's files. */
/** @import {Job} from './types.js' */
import {getJobFile} from './api.js';
import {el, setText} from './dom.js';
import {sentence} from './format.js';

const MAX_STEM = 60;
/** The browser reads a blob some time after the click, and does not say when. */
const BLOB_LIFE_MILLIS = 60_000;

/** @param {Job} job */
export function downloadsView({id, inputs, report}) {
  const base = el('select', {id: 'base'}, el('option', {}, '0'), el('option', {}, '1'));
  const problem = el('p', {class: 'notice bad', role: 'alert'});

  /**
   * @param {string} label
   * @param {string} file the end of the saved file's name
   * @param {() => Promise<Blob>} content
   */
  function button(label, file, content, look = '') {
    const element = el('button', {id: `save-${file.split('.')[0]}`, type: 'button', class: look}, label);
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
  return el('div', {class: 'downloads', role: 'group', 'aria-label': 'Downloads'},
    button('Download permutation', 'permutation.txt', () => permutation(false), 'primary'),
    button('Inverse', 'inverse.txt', () => permutation(true)),
    button('Picture', 'spy.png', () => getJobFile(id, 'spy.png')),
    button('Report', 'report.json', async () => new Blob([json], {type: 'application/json'})),
    el('label', {class: 'label'}, 'Number rows from', base),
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
