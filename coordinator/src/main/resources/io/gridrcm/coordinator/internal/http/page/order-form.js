/** Turns the form into a job. */
/** @import {Job} from './types.js' */
import {getCluster, submit} from './api.js';
import {byId, setText} from './dom.js';
import {chosenFiles, sizeOf} from './file-choice.js';
import {bytes, sentence} from './format.js';
import {uploads} from './kind-fields.js';

const form = byId('order-form', HTMLFormElement);
const order = byId('order');
const stop = byId('stop-upload');
const progress = byId('upload-progress', HTMLProgressElement);

/** @type {AbortController | undefined} */
let upload;

form.addEventListener('change', fitOptions);
stop.addEventListener('click', () => upload?.abort(new Error('the upload was stopped, and no job was made')));

/** @param {(job: Job) => void} accepted */
export function onSubmitted(accepted) {
  form.addEventListener('submit', async event => {
    event.preventDefault();
    if (upload) {
      return;
    }
    const {signal} = upload = new AbortController();
    setText(byId('order-error'), '');
    showUpload(true);
    try {
      const files = uploads(chosenFiles());
      await requireAcceptable(files.map(([, file]) => file));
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
  const {kind, method, start, refine, effort, keepBetter, columns, parts, imbalance, weights, grid} =
    /** @type {any} */ (form.elements);
  grid.disabled = ['stats', 'compare'].includes(kind.value);
  if (kind.value === 'order') {
    method.disabled = columns.checked;
    imbalance.disabled = weights.disabled = !parts.value;
    start.disabled = columns.checked || ['amd', 'nd', 'fill'].includes(method.value);
    refine.disabled = start.disabled || method.value === 'sloan';
    effort.disabled = refine.disabled || !refine.checked;
    grid.disabled = !columns.checked && method.value === 'nd' ? keepBetter.checked : refine.disabled || refine.checked;
  }
}

function options() {
  return new URLSearchParams([...new FormData(form)]
    .flatMap(([name, lines]) => String(lines).split('\n').map(value => [name, value.trim()]))
    .filter(([, value]) => value));
}

/**
 * A browser reads no answer until it has sent the whole body, so this finds out beforehand.
 *
 * @param {File[]} files
 */
async function requireAcceptable(files) {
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
