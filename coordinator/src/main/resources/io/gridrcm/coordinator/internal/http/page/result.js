/** What a done job found, with the most telling figures first. */
/** @import {Job, Report} from './types.js' */
import {cellLoadView} from './cell-load.js';
import {el} from './dom.js';
import {downloadsView} from './downloads.js';
import {bytes, count, duration, percent, rounded} from './format.js';
import {spyPlotView} from './spy-plot.js';
import {timeView} from './time-breakdown.js';

/**
 * @param {Job} job
 * @param {Report} report
 */
export function resultView(job, report) {
  const {before, after} = report;
  return [
    ...report.warnings.map(warning => el('p', {class: 'notice'}, warning)),
    before.cholesky && after.cholesky
      ? el('div', {class: 'pair'},
        gain('Fill', before.cholesky.nonzeros, after.cholesky.nonzeros),
        gain('Flops', before.cholesky.flops, after.cholesky.flops))
      : el('div', {class: 'pair'},
        gain('Bandwidth', before.bandwidth, after.bandwidth),
        gain('Profile', before.profile, after.profile)),
    el('div', {class: 'pair plots'}, spyPlotView(job.id, 'before', before), spyPlotView(job.id, 'after', after)),
    downloadsView(job),
    figures(report),
    el('div', {class: 'pair ruled'}, timeView(report), cellLoadView(report)),
  ];
}

/**
 * @param {string} name
 * @param {number} before
 * @param {number} after
 */
function gain(name, before, after) {
  const verdict = after < before ? 'better' : after > before ? 'worse' : '';
  return el('section', {id: name.toLowerCase(), class: 'gain'},
    el('h3', {}, name),
    el('span', {class: `change ${verdict}`}, change(before, after)),
    el('p', {}, el('strong', {}, count(after)), ' ', el('span', {class: 'muted'}, `from ${count(before)}`)));
}

/**
 * @param {number} before
 * @param {number} after
 */
function change(before, after) {
  if (before === after) {
    return 'unchanged';
  }
  const direction = after < before ? 'smaller' : 'larger';
  const factor = Math.max(before, after) / Math.min(before, after);
  if (factor >= 2) {
    return `${rounded(factor)}× ${direction}`;
  }
  const share = Math.abs(after - before) / before;
  return `${share < 0.01 ? 'slightly' : percent(share)} ${direction}`;
}

/** @param {Report} report */
function figures(report) {
  const values = {
    Rows: count(report.rows),
    Edges: count(report.edges),
    Components: count(report.components),
    'Pseudo-diameter': count(report.pseudoDiameter),
    Reading: duration(report.seconds.read),
    Ordering: duration(report.seconds.order),
    'Whole job': duration(report.seconds.total),
    Supersteps: count(report.supersteps),
    Messages: count(report.messages),
    'Data sent': bytes(report.bytes),
  };
  return figuresView(values);
}

/** @param {Record<string, string>} values */
export function figuresView(values) {
  return el('dl', {id: 'figures', class: 'figures ruled'},
    ...Object.entries(values).map(([name, value]) => el('div', {}, el('dt', {}, name), el('dd', {}, value))));
}
