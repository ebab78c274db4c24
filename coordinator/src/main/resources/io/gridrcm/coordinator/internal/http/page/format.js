/** Numbers, times and names as people read them. */

const LOCALE = 'en-US';
const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

/** @param {number} value */
export const count = value => value.toLocaleString(LOCALE);

/** @param {number} value */
export const rounded = value => value.toLocaleString(LOCALE, {maximumSignificantDigits: 3});

/** @param {number} value shown in full if it is whole */
export function figure(value) {
  if (Number.isInteger(value)) {
    return count(value);
  }
  return Math.abs(value) < 1e-4 ? value.toExponential(2) : value.toLocaleString(LOCALE, {maximumSignificantDigits: 4});
}

/** @param {number} value */
export const compact = value => value.toLocaleString(LOCALE, {notation: 'compact'});

/** @param {number} share from 0 to 1 */
export const percent = share => `${Math.round(100 * share)}%`;

/** @param {number} seconds */
export const duration = seconds => seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;

/**
 * @param {number} value
 * @param {string} noun whose plural ends in s
 */
export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** @param {number} value */
export function bytes(value) {
  const power = Math.min(Math.floor(Math.log2(Math.max(value, 1)) / 10), BYTE_UNITS.length - 1);
  return `${rounded(value / 1024 ** power)} ${BYTE_UNITS[power]}`;
}

/**
 * In the reader's time zone, and without the date if that is today's.
 *
 * @param {string} instant
 */
export function moment(instant) {
  const date = new Date(instant);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, {dateStyle: today ? undefined : 'medium', timeStyle: 'short'});
}

/** @param {string} name as the API spells it, such as keepBetter or independent-set */
export function label(name) {
  const words = name.replace(/[A-Z]/g, capital => ` ${capital.toLowerCase()}`).replaceAll('-', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {string[]} names of the parts of one matrix */
export const fileNames = names => names.length > 1 ? `${names[0]} and ${count(names.length - 1)} more` : names[0];

/**
 * The text of an error, with a capital and a full stop.
 *
 * @param {unknown} error
 */
export function sentence(error) {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (text.endsWith('.') ? '' : '.');
}
