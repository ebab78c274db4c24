/** What a done job of any kind but an ordering found: a matrix, a partition, or a value for each vertex. */
/** @import {Job} from './types.js' */
import {el, table} from './dom.js';
import {downloadsView} from './downloads.js';
import {count, duration, figure, label} from './format.js';
import {histogramView} from './histogram.js';
import {figuresView} from './result.js';
import {pictureView} from './spy-plot.js';

/**
 * @typedef {object} Summary
 * @property {number} edges
 * @property {boolean} [directed]
 * @property {boolean} [weighted]
 * @property {string} [weightColumn]
 * @property {Record<string, number>} figures
 * @property {string} ranking
 * @property {{vertex: string, value: number}[]} top
 * @property {import('./histogram.js').Bin[]} histogram
 *
 * @typedef {object} KindReport
 * @property {number} rows
 * @property {number} columns
 * @property {number} entries
 * @property {number[]} [sizes] of a partition's parts
 * @property {Summary} [summary] absent for a matrix
 * @property {{read: number, compute: number, total: number}} seconds
 * @property {string[]} warnings
 */

/**
 * @param {Job} job
 * @param {KindReport} report
 */
export function kindResultView(job, report) {
  const {rows, columns, entries, summary, seconds, warnings} = report;
  return [
    ...warnings.map(warning => el('p', {class: 'notice'}, warning)),
    el('div', {id: 'headline', class: 'headline'},
      ...Object.entries(summary?.figures ?? {rows, columns, entries}).map(([name, value]) =>
        el('section', {class: 'gain'}, el('h3', {}, label(name)), el('p', {}, el('strong', {}, figure(value)))))),
    ...summary ? chartsOf(job, summary, Boolean(report.sizes)) : [],
    downloadsView(job),
    figuresView({
      ...summary && {Rows: count(rows), Edges: count(summary.edges), ...meaningOf(summary)},
      Reading: duration(seconds.read),
      Computing: duration(seconds.compute),
      'Whole job': duration(seconds.total),
    }),
  ];
}

/**
 * @param {Summary} summary
 * @returns {Record<string, string>}
 */
function meaningOf({directed, weighted, weightColumn}) {
  return {
    ...directed !== undefined && {Graph: directed ? 'directed' : 'undirected'},
    ...weighted && {Weights: weightColumn ? `column ${weightColumn}` : 'the file’s values'},
  };
}

/**
 * @param {Job} job
 * @param {Summary} summary
 * @param {boolean} isPartition
 */
function chartsOf({id}, {ranking, top, histogram}, isPartition) {
  if (isPartition) {
    const alt = 'Spy plot with the parts as blocks on the diagonal. The entries outside them are the cut';
    return [el('div', {class: 'pair charts'},
      pictureView(id, 'spy.png', el('img', {id: 'spy-parts', alt})),
      histogramView('Vertices in each part', histogram))];
  }
  if (top.length === 0) {
    return [];
  }
  return [el('div', {class: 'pair charts'},
    el('section', {id: 'top', class: 'stack'},
      el('h3', {}, `Highest by ${ranking}`),
      table(['Vertex', label(ranking)], top.map(({vertex, value}) => [vertex, figure(value)]))),
    histogramView(`Histogram of ${ranking}`, histogram))];
}
