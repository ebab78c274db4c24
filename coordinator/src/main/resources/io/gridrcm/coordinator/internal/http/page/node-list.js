/** The nodes, and how much of their memory jobs hold. */
/** @import {ClusterNode} from './types.js' */
import {byId, el, setChildren} from './dom.js';
import {bytes, plural} from './format.js';

/** @param {ClusterNode[]} nodes */
export function showNodes(nodes) {
  byId('no-nodes').hidden = nodes.length > 0;
  setChildren(byId('nodes'), nodes.map(item));
}

/** @param {ClusterNode} node */
function item({address, threads, cells, reservedBytes, memoryBytes}) {
  return el('li', {class: 'node'},
    el('div', {},
      el('span', {class: 'name', title: address}, address),
      el('span', {class: 'muted small'}, plural(threads, 'thread'))),
    el('progress', {value: reservedBytes, max: memoryBytes, 'aria-label': 'Reserved memory'}),
    el('span', {class: 'muted small'},
      `${bytes(reservedBytes)} of ${bytes(memoryBytes)} reserved · ${plural(cells, 'cell')}`));
}
