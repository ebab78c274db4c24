/** What some orders of one matrix are worth, side by side: the result of stats, of compare, and of a column order. */
/** @import {Job} from './types.js' */
import {el, table} from './dom.js';
import {downloadsView} from './downloads.js';
import {figure, label} from './format.js';
import {figuresView} from './result.js';
import {pictureView} from './spy-plot.js';

/**
 * @param {Job} job
 * @param {Record<string, any>} report
 */
export function measuresView(job, report) {
  const {rows, columns, entries, edges, components, degrees, bandwidthLowerBound, best, seconds} = report;
  /** @type {Record<string, any>[]} */
  const orders = report.orders ?? ['before', 'after'].filter(name => report[name]).map(name => ({name, ...report[name]}));
  const measured = orders.map(order => flattened({...order, name: undefined}));
  return [
    ...report.warnings.map((/** @type {string} */ warning) => el('p', {class: 'notice'}, warning)),
    el('section', {id: 'measures', class: 'stack wide'}, table(
      ['Order', ...Object.keys(measured[0])],
      orders.map(({name}, k) => [name, ...Object.values(measured[k])]))),
    ...job.results.includes('spy.png')
      ? [pictureView(job.id, 'spy.png', el('img', {id: 'spy-measured', alt: 'Spy plot of the matrix'}))] : [],
    downloadsView(job),
    figuresView(flattened({rows, columns, entries, edges, components, degrees, bandwidthLowerBound, best, seconds})),
  ];
}

/**
 * Each figure that is there, under a heading that names its groups too.
 *
 * @param {Record<string, any>} figures
 * @returns {Record<string, string>}
 */
function flattened(figures, group = '') {
  return Object.fromEntries(Object.entries(figures).flatMap(([name, value]) => {
    if (typeof value === 'object') {
      return Object.entries(flattened(value, `${group}${name} `));
    }
    return value === undefined ? [] : [[label(group + name), typeof value === 'number' ? figure(value) : value]];
  }));
}
