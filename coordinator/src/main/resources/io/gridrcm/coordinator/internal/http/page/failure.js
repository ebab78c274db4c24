/** Why a job failed, and what to do about it. */
/** @import {Job} from './types.js' */
import {el} from './dom.js';

const EXPLANATIONS = {
  'bad-input': {
    heading: 'This input could not be used',
    advice: 'Mend the file or the option, and try again. If the format was misjudged, set it under “More options”.',
  },
  'too-large': {
    heading: 'The matrix is too large for this cluster',
    advice: 'Add nodes or give them more memory, and run the job again.',
  },
  cluster: {
    heading: 'The cluster could not finish the job',
    advice: 'Check that the nodes are running and can reach each other, and run the job again.',
  },
  server: {
    heading: 'The coordinator failed',
    advice: 'Its log says more.',
  },
};

/** @param {Job} job */
export function failureView({error, errorKind}) {
  const {heading, advice} = EXPLANATIONS[errorKind ?? 'server'];
  return el('div', {id: 'failure', class: 'notice bad failure', role: 'alert'},
    el('h3', {}, heading),
    el('p', {}, el('samp', {}, error ?? '')),
    el('p', {}, advice));
}
