/** The five parts of the ordering's time, and the waiting apart from them, as a bar and a table. */
/** @import {Report} from './types.js' */
import {el, table} from './dom.js';
import {duration, percent} from './format.js';

const PARTS = {
  searchSpmspv: 'Search: SpMSpV',
  searchOther: 'Search: other',
  orderingSpmspv: 'Ordering: SpMSpV',
  orderingSorting: 'Ordering: sorting',
  orderingOther: 'Ordering: other',
};

/** @param {Report} report */
export function timeView({breakdown, waiting, computationSeconds, communicationSeconds}) {
  const total = Object.keys(PARTS).reduce((sum, key) => sum + breakdown[key], 0);
  const times = Object.entries(PARTS).map(([key, label], k) =>
    ({label, colour: `part-${k + 1}`, seconds: breakdown[key] - (waiting?.[key] ?? 0)}));
  if (waiting) {
    times.push({label: 'Waiting', colour: 'part-waiting', seconds: communicationSeconds});
  }
  const parts = times.map(part => ({...part, share: total ? part.seconds / total : 0}));
  return el('section', {id: 'time', class: 'stack'},
    el('div', {},
      el('h3', {}, 'Where the time went'),
      el('p', {class: 'muted small'},
        `On average, a cell computed for ${duration(computationSeconds)}, `
        + `and sent or waited for ${duration(communicationSeconds)}.`)),
    el('div', {class: 'parts'}, ...parts.filter(({share}) => share > 0)
      .map(({colour, share, label}) => el('span', {class: colour, title: label, '--share': 100 * share}))),
    table(['Part', 'Time', 'Share'], parts.map(({label, colour, seconds, share}) =>
      [el('span', {}, el('span', {class: `swatch ${colour}`}), label), duration(seconds), percent(share)])));
}
