/** Counts as a row of bars. */
import {el} from './dom.js';
import {count, figure} from './format.js';

/** @typedef {{from: number, count: number}} Bin */

/** More would be thinner than the gaps between them, on a phone. */
const MOST_BARS = 64;
/** Where the highest count is this many times the lowest, only logarithms show both. */
const WIDE_RANGE = 100;

/**
 * @param {string} title
 * @param {Bin[]} bins at least one
 */
export function histogramView(title, bins) {
  const stride = Math.ceil(bins.length / MOST_BARS);
  const bars = Array.from({length: Math.ceil(bins.length / stride)}, (_, k) =>
    bins.slice(k * stride, (k + 1) * stride).reduce((one, other) => other.count > one.count ? other : one));
  const counts = bars.map(bar => bar.count).filter(Boolean);
  const highest = Math.max(...counts);
  const logarithmic = highest > WIDE_RANGE * Math.min(...counts);
  /** @type {(value: number) => number} */
  const scale = logarithmic ? Math.log1p : Number;
  const notes = [
    `The highest bar is ${count(highest)}.`,
    logarithmic && 'The scale is logarithmic.',
    stride > 1 && `Each bar is the highest of ${stride}.`,
  ];
  return el('section', {id: 'histogram', class: 'stack'},
    el('h3', {}, title),
    el('div', {class: 'bars', role: 'img', 'aria-label': bars.map(describe).join('; ')},
      ...bars.map(bar => el('span', {title: describe(bar), '--share': scale(bar.count) / scale(highest)}))),
    el('p', {class: 'axis muted small'},
      ...[...new Set([bins[0], bins[bins.length - 1]])].map(({from}) => el('span', {}, figure(from)))),
    el('p', {class: 'muted small'}, notes.filter(Boolean).join(' ')));
}

/** @param {Bin} bin */
const describe = bin => `from ${figure(bin.from)}: ${count(bin.count)}`;
