/** How far a live job has come. */
/** @import {Progress} from './types.js' */
import {el} from './dom.js';
import {count, percent, sentence} from './format.js';

const PHASES = [
  {phase: 'waiting', label: 'Wait', doing: 'Waiting for its turn'},
  {phase: 'loading', label: 'Load', doing: 'Loading the matrix into the cells'},
  {phase: 'searching', label: 'Search', doing: 'Searching for a row to start from'},
  {phase: 'ordering', label: 'Order', doing: 'Ordering the rows'},
  {phase: 'measuring', label: 'Measure', doing: 'Measuring the result'},
  {phase: 'storing', label: 'Store', doing: 'Storing the permutation'},
];

/** @param {Progress} progress */
export function progressView({phase, sweep, level, share, message} = {phase: 'waiting', sweep: 0, level: 0, share: 0}) {
  const current = Math.max(0, PHASES.findIndex(each => each.phase === phase));
  const steps = PHASES.map(({label}, k) => el('li', k === current ? {'aria-current': 'step'} : {},
    el('progress', {value: k === current ? share : Number(k < current), 'aria-label': label}),
    label));
  const details = [
    PHASES[current].doing,
    sweep > 0 && `sweep ${sweep}, level ${count(level)}`,
    share > 0 && percent(share),
  ];
  return [
    el('ol', {class: 'phases'}, ...steps),
    message ? el('p', {class: 'notice'}, sentence(message)) : el('p', {}, details.filter(Boolean).join(' · ')),
  ];
}
