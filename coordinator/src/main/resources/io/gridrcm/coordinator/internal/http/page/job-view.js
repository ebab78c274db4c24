/** The selected job: its heading, cancelling and deleting, and a body that suits its state. */
/** @import {Job} from './types.js' */
import {deleteJob} from './api.js';
import {byId, el, setChildren, setText} from './dom.js';
import {failureView} from './failure.js';
import {fileNames, label, moment, sentence} from './format.js';
import {kindResultView} from './kind-result.js';
import {measuresView} from './measures.js';
import {progressView} from './progress.js';
import {resultView} from './result.js';
import {select} from './selection.js';

/** @type {Record<string, string>} */
const METHODS = {
  rcm: 'Reverse Cuthill-McKee',
  cm: 'Cuthill-McKee',
  sloan: 'Sloan',
  amd: 'Minimum degree',
  nd: 'Nested dissection',
  fill: 'Least fill',
};

const title = byId('job-title');
const cancel = byId('cancel');
const dialog = byId('confirm-delete', HTMLDialogElement);

/** @type {Job | undefined} */
let shown;
/** A double click sends one request. */
let requestSent = false;

/**
 * @param {Job | undefined} job
 * @param {string} [id] that was asked for
 */
export function showJob(job, id) {
  const previous = shown;
  shown = job;
  byId('welcome').hidden = Boolean(job);
  byId('job').hidden = !job;
  setText(byId('missing-job'), id && !job ? 'That job is not on this server. It may have been deleted.' : '');
  document.title = job ? `${fileNames(job.inputs)} (${job.state}) · GridRCM` : 'GridRCM';
  if (job?.id !== previous?.id || Boolean(job?.endedAt) !== Boolean(previous?.endedAt)) {
    requestSent = false;
    dialog.close();
    setText(byId('job-error'), '');
  } else if (job?.endedAt) {
    return;
  }
  if (job) {
    showHeading(job);
    showBody(job);
  }
}

/** Also scrolls to it, which matters on a phone. */
export function focusJob() {
  (shown ? title : byId('files')).focus({preventScroll: true});
  const {top} = title.getBoundingClientRect();
  if (shown && (top < 0 || top > innerHeight / 2)) {
    title.scrollIntoView();
  }
}

/** @param {() => void} changed */
export function onJobChange(changed) {
  cancel.addEventListener('click', () => cancelOrDelete().then(changed));
  byId('delete').addEventListener('click', () => dialog.showModal());
  byId('keep-job').addEventListener('click', () => dialog.close());
  byId('delete-job').addEventListener('click', () => {
    dialog.close();
    cancelOrDelete().then(changed);
  });
}

async function cancelOrDelete() {
  if (!shown || requestSent) {
    return;
  }
  requestSent = true;
  try {
    if (await deleteJob(shown.id, !shown.endedAt)) {
      select();
    }
  } catch (error) {
    requestSent = false;
    setText(byId('job-error'), sentence(error));
  }
}

/** @param {Job} job */
function showHeading({kind, arguments: given = {}, inputs, state, options, createdAt, endedAt, attempts, report}) {
  const facts = [
    kind === 'order' ? (METHODS[options.method] ?? options.method) + (options.refine ? ', refined' : '') : label(kind),
    ...Object.entries(given)
      .filter(([name]) => kind !== 'order' || !['method', 'refine'].includes(name))
      .map(([name, texts]) => [name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`), texts.join(', ')])
      .map(([words, value]) => (value === 'true' ? words : `${words} ${value}`)),
    report && `${report.grid} grid`,
    report?.format,
    attempts > 1 && `attempt ${attempts}`,
    moment(createdAt),
  ];
  setText(title, fileNames(inputs));
  setText(byId('job-facts'), facts.filter(Boolean).join(' · '));
  setText(byId('job-state'), state);
  byId('job-state').className = `state ${state}`;
  if (endedAt && document.activeElement === cancel) {
    title.focus();
  }
  cancel.hidden = Boolean(endedAt);
  byId('delete').hidden = !endedAt;
}

/** @param {Job} job */
function showBody(job) {
  const body = byId('job-body');
  if (job.report) {
    const ofOrders = job.report.pseudoDiameter === undefined ? measuresView : resultView;
    const view = ['order', 'stats', 'compare'].includes(job.kind) ? ofOrders : kindResultView;
    body.replaceChildren(...view(job, job.report));
  } else if (job.state === 'failed') {
    body.replaceChildren(failureView(job));
  } else if (job.state === 'cancelled') {
    body.replaceChildren(el('p', {class: 'muted'}, 'The job was cancelled, so it has no result.'));
  } else {
    setChildren(body, progressView(job.kind, job.progress));
  }
}
