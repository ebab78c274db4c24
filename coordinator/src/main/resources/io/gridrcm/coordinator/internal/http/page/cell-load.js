/** The grid's cells, shaded by how long each computed. */
/** @import {Cell, Report} from './types.js' */
import {el, table} from './dom.js';
import {compact, count, duration, rounded} from './format.js';

const MAX_LABELLED_SIDE = 4;

/** @param {Report} report */
export function cellLoadView({cells, loadImbalance}) {
  const last = cells[cells.length - 1];
  const crowded = Math.max(last.row, last.column) >= MAX_LABELLED_SIDE;
  const busiest = Math.max(...cells.map(cell => cell.computationSeconds));
  const summary = cells.length === 1
    ? 'One cell did all the work.'
    : `The busiest cell computed ${rounded(loadImbalance)}× as long as the mean.`;
  return el('section', {id: 'load', class: 'stack'},
    el('div', {}, el('h3', {}, 'Load of each cell'), el('p', {class: 'muted small'}, summary)),
    el('div', {class: crowded ? 'cells crowded' : 'cells', '--columns': last.column + 1, 'aria-hidden': 'true'},
      ...cells.map(cell => tile(cell, busiest, crowded))),
    el('details', {},
      el('summary', {}, 'Cells as a table'),
      table(['Cell', 'Node', 'Entries', 'Time'], cells.map(cell =>
        [`${cell.row}, ${cell.column}`, cell.node, count(cell.entries), duration(cell.computationSeconds)]))));
}

/**
 * @param {Cell} cell
 * @param {number} busiest the longest time of any cell
 * @param {boolean} crowded
 */
function tile({row, column, node, entries, computationSeconds}, busiest, crowded) {
  const time = duration(computationSeconds);
  const title = `Cell ${row}, ${column} on ${node}: ${count(entries)} entries, ${time}`;
  const labels = [el('strong', {}, time), el('span', {class: 'small'}, `${compact(entries)} entries`)];
  return el('div', {title, '--share': busiest ? computationSeconds / busiest : 0}, ...crowded ? [] : labels);
}
