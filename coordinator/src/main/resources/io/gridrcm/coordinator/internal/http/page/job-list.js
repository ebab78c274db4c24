/** The list of jobs, a page at a time. */
/** @import {Job, JobPage} from './types.js' */
import {getJobs} from './api.js';
import {byId, el, setChildren} from './dom.js';
import {compact, fileNames, moment} from './format.js';
import {linkTo} from './selection.js';

const JOBS_PER_PAGE = 6;
const newer = byId('newer');
const older = byId('older');

/** @type {string[]} the cursors that led to this page */
let trail = [];
/** @type {string | undefined} */
let next;

export const getJobPage = () => getJobs(JOBS_PER_PAGE, trail.at(-1));

export function turnToNewest() {
  trail = [];
}

/** @param {() => void} turned */
export function onPageTurn(turned) {
  newer.addEventListener('click', () => {
    trail.pop();
    next = undefined;
    turned();
  });
  older.addEventListener('click', () => {
    if (next) {
      trail.push(next);
      next = undefined;
      turned();
    }
  });
}

/**
 * @param {JobPage} page
 * @param {string} [selected]
 */
export function showJobs(page, selected) {
  next = page.next;
  byId('no-jobs').hidden = page.jobs.length > 0 || trail.length > 0;
  byId('pages').hidden = !next && trail.length === 0;
  // Not the disabled attribute, which would drop the keyboard's focus.
  newer.setAttribute('aria-disabled', String(trail.length === 0));
  older.setAttribute('aria-disabled', String(!next));
  setChildren(byId('jobs'), page.jobs.map(job => item(job, job.id === selected)));
}

/**
 * @param {Job} job
 * @param {boolean} selected
 */
function item({id, kind, inputs, state, createdAt, report}, selected) {
  const gain = report?.before ? ` · ${gainOf(report)}` : ` · ${kind}`;
  return el('li', {},
    el('a', {id: `link-${id}`, href: linkTo(id), 'aria-current': String(selected)},
      el('span', {class: 'name'}, fileNames(inputs)),
      el('span', {class: `state ${state}`}, state),
      el('span', {class: 'muted small'}, moment(createdAt) + gain)));
}

/** @param {import('./types.js').Report} report */
function gainOf({before, after}) {
  return before.cholesky && after.cholesky
    ? `fill ${compact(before.cholesky.nonzeros)} → ${compact(after.cholesky.nonzeros)}`
    : `band ${compact(before.bandwidth)} → ${compact(after.bandwidth)}`;
}
