/** One panel of the server's spy plot. The two come apart, so that a phone can stack them. */
/** @import {Envelope} from './types.js' */
import {getJobFile} from './api.js';
import {el} from './dom.js';
import {count, sentence} from './format.js';

/**
 * @param {string} id of a done job
 * @param {'before' | 'after'} panel
 * @param {Envelope} envelope
 */
export function spyPlotView(id, panel, {bandwidth, profile}) {
  const alt = `Spy plot ${panel} ordering: bandwidth ${count(bandwidth)}, profile ${count(profile)}`;
  return pictureView(id, `spy.png?panel=${panel}`, el('img', {id: `spy-${panel}`, alt}));
}

/**
 * @param {string} id of a done job
 * @param {string} file
 * @param {HTMLImageElement} blank which gets that picture
 */
export function pictureView(id, file, blank) {
  const frame = el('div', {class: 'plot'}, el('span', {class: 'muted small'}, 'Drawing…'));
  load(id, file, blank).then(
    image => frame.replaceChildren(image),
    error => frame.replaceChildren(el('p', {class: 'notice'}, `The picture is missing. ${sentence(error)}`)));
  return frame;
}

/**
 * @param {string} id
 * @param {string} file
 * @param {HTMLImageElement} image
 */
async function load(id, file, image) {
  image.src = URL.createObjectURL(await getJobFile(id, file));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
