/** Starts the page, and keeps it in step with the coordinator by polling. */
import {getCluster, getJob, hasStatus} from './api.js';
import {byId, setText} from './dom.js';
import {sentence} from './format.js';
import {getJobPage, onPageTurn, showJobs, turnToNewest} from './job-list.js';
import {focusJob, onJobChange, showJob} from './job-view.js';
import {loadKinds} from './kind-fields.js';
import {showNodes} from './node-list.js';
import {onSubmitted} from './order-form.js';
import {select, selectedId} from './selection.js';
import {hideTokenPrompt, onTokenChange, showTokenPrompt} from './token.js';

const BUSY_MILLIS = 400;
const IDLE_MILLIS = 3000;

const workspace = byId('workspace');
const connection = byId('connection');

let round = 0;
let timer = 0;
let selectionMoved = false;

/** Answers may come out of order, so only the newest round shows what it got and plans the next. */
async function refresh() {
  const thisRound = ++round;
  clearTimeout(timer);
  const id = selectedId();
  try {
    const cluster = await getCluster();
    const [page, job] = await Promise.all([getJobPage(), id ? getJob(id) : undefined, loadKinds()]);
    if (thisRound !== round) {
      return;
    }
    setText(connection, '');
    hideTokenPrompt();
    workspace.hidden = false;
    showNodes(cluster.nodes);
    showJobs(page, id);
    showJob(job, id);
    if (selectionMoved) {
      selectionMoved = false;
      focusJob();
    }
    refreshAfter([job, ...page.jobs].some(each => each && !each.endedAt) ? BUSY_MILLIS : IDLE_MILLIS);
  } catch (error) {
    if (thisRound === round) {
      explain(error);
    }
  }
}

/** @param {unknown} error */
function explain(error) {
  if (hasStatus(error, 401)) {
    setText(connection, '');
    workspace.hidden = true;
    showTokenPrompt();
  } else {
    setText(connection, `${sentence(error)} The page keeps trying.`);
    refreshAfter(IDLE_MILLIS);
  }
}

/** @param {number} millis */
function refreshAfter(millis) {
  timer = setTimeout(() => document.hidden ? refreshAfter(BUSY_MILLIS) : refresh(), millis);
}

addEventListener('hashchange', () => {
  selectionMoved = true;
  refresh();
});
onSubmitted(job => {
  turnToNewest();
  select(job.id);
});
onTokenChange(refresh);
onPageTurn(refresh);
onJobChange(refresh);
refresh();
