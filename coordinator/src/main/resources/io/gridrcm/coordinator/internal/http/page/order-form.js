/** Turns the form into a job. */
/** @import {Job} from './types.js' */
import {getCluster, submit} from './api.js';
import {byId, setText} from './dom.js';
import {chosenFiles, sizeOf} from './file-choice.js';
import {bytes, sentence} from './format.js';

const form = byId('order-form', HTMLFormElement);
const order = byId('order');
const stop = byId('stop-upload');
const progress = byId('upload-progress', HTMLProgressElement);

/** @type {AbortController | undefined} */
let upload;

form.addEventListener('change', fitOptions);
// The browser cannot point at a bad field that is folded away.
byId('start-row').addEventListener('invalid', () => byId('more-options').setAttribute('open', ''));
stop.addEventListener('click', () => upload?.abort(new Error('the upload was stopped, and no job was made')));
fitOptions();

/** @param {(job: Job) => void} accepted */
export function onSubmitted(accepted) {
  form.addEventListener('submit', async event => {
    event.preventDefault();
    if (upload) {
      return;
    }
    const files = chosenFiles();
    const {signal} = upload = new AbortController();
    setText(byId('order-error'), '');
    showUpload(true);
    try {
      await requireAcceptable(files);
      accepted(await submit(files, options(), share => progress.value = share, signal));
    } catch (error) {
      setText(byId('order-error'), sentence(error));
    } finally {
      upload = undefined;
      showUpload(false);
    }
  });
}

/** Switches off the options that the others rule out. A disabled field is not sent. */
function fitOptions() {
  const refine = byId('refine', HTMLInputElement);
  const method = byId('method', HTMLSelectElement).value;
  const start = byId('start', HTMLSelectElement);
  start.disabled = ['amd', 'nd', 'fill'].includes(method);
  refine.disabled = start.disabled || method === 'sloan';
  const oneCell = method === 'nd' ? byId('keep-better', HTMLInputElement).checked : refine.disabled || refine.checked;
  byId('grid', HTMLInputElement).disabled = oneCell;
  setText(byId('grid-note'),
    oneCell ? 'With these options, the job runs on one cell.' : 'A grid such as 2x2 shares the work among cells.');
  const byRule = start.disabled || start.value !== '';
  byId('start-row-field').hidden = byRule;
  byId('start-row', HTMLInputElement).disabled = byRule;
}

function options() {
  return new URLSearchParams([...new FormData(form)]
    .map(([name, value]) => [name, String(value).trim()])
    .filter(([, value]) => value));
}

/**
 * A browser reads no answer until it has sent the whole body, so this finds out beforehand.
 *
 * @param {File[]} files
 */
async function requireAcceptable(files) {
  if (files.length === 0) {
    throw new Error('choose a file or an example first');
  }
  const empty = files.find(file => file.size === 0);
  if (empty) {
    throw new Error(`the file ${empty.name} is empty`);
  }
  const {maxUploadBytes, queueFull} = await getCluster();
  if (sizeOf(files) > maxUploadBytes) {
    throw new Error(`this is ${bytes(sizeOf(files))}, and the server takes at most ${bytes(maxUploadBytes)}. `
      + 'A compressed file may fit');
  }
  if (queueFull) {
    throw new Error('the queue is full. Try again when a job has ended');
  }
}

/** @param {boolean} underWay */
function showUpload(underWay) {
  const [leaving, coming] = underWay ? [order, stop] : [stop, order];
  const hadFocus = document.activeElement === leaving;
  progress.value = 0;
  order.hidden = underWay;
  byId('upload').hidden = !underWay;
  if (hadFocus) {
    coming.focus();
  }
}
