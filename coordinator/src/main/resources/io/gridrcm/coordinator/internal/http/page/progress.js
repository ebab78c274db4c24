/** How far a live job has come. */
/** @import {Progress} from './types.js' */
import {el} from './dom.js';
import {count, percent, sentence} from './format.js';

const ORDERING_PHASES = [
  {phase: 'waiting', label: 'Wait', doing: 'Waiting for its turn'},
  {phase: 'loading', label: 'Load', doing: 'Loading the matrix into the cells'},
  {phase: 'searching', label: 'Search', doing: 'Searching for a row to start from'},
  {phase: 'ordering', label: 'Order', doing: 'Ordering the rows'},
  {phase: 'measuring', label: 'Measure', doing: 'Measuring the result'},
  {phase: 'storing', label: 'Store', doing: 'Storing the permutation'},
];

const OTHER_PHASES = [
  ...ORDERING_PHASES.slice(0, 2),
  {phase: 'computing', label: 'Compute', doing: 'Computing'},
  {phase: 'storing', label: 'Store', doing: 'Storing the result'},
];

/**
 * @param {string} kind
 * @param {Progress} progress
 */
export function progressView(kind, progress = {phase: 'waiting', sweep: 0, level: 0, share: 0}) {
  const {phase, sweep, level, share, message, warnings = []} = progress;
  const phases = kind === 'order' ? ORDERING_PHASES : OTHER_PHASES;
  const current = Math.max(0, phases.findIndex(each => each.phase === phase));
  const steps = phases.map(({label}, k) => el('li', k === current ? {'aria-current': 'step'} : {},
    el('progress', {value: k === current ? share : Number(k < current), 'aria-label': label}),
    label));
  const details = [
    message ? sentence(message) : phases[current].doing,
    sweep > 0 && `sweep ${sweep}, level ${count(level)}`,
    share > 0 && percent(share),
  ];
  return [
    el('ol', {class: 'phases'}, ...steps),
    el('p', message && phase === 'waiting' ? {class: 'notice'} : {}, details.filter(Boolean).join(' · ')),
    ...warnings.map(warning => el('p', {class: 'notice'}, warning)),
  ];
}
