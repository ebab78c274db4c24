/** Matrices to try, made in the page. Their rows are shuffled, always in the same way. */

/**
 * @typedef {{rows: number, edges: [number, number][]}} Graph
 * @typedef {{label: string, note: string, build: (below: (bound: number) => number) => Graph}} Example
 */

/** @type {Example[]} */
export const EXAMPLES = [
  {label: 'Shuffled mesh', note: 'A 60 × 60 mesh', build: () => lattice([60, 60])},
  {label: '3-D cube', note: 'A 20 × 20 × 20 mesh', build: () => lattice([20, 20, 20])},
  {
    label: 'Many components',
    note: '16 separate networks',
    build: below => union(Array.from({length: 16}, () => network(40 + below(500), below))),
  },
  {label: 'Random network', note: 'No order makes this one narrow', build: below => network(5000, below)},
];

/**
 * The example as a Matrix Market file.
 *
 * @param {Example} example
 */
export function fileOf(example) {
  const below = seededRandom();
  const {rows, edges} = example.build(below);
  const newOfOld = Array.from({length: rows}, (_, row) => row + 1);
  for (let last = rows - 1; last > 0; last--) {
    const other = below(last + 1);
    [newOfOld[last], newOfOld[other]] = [newOfOld[other], newOfOld[last]];
  }
  const entries = new Set(edges.map(([a, b]) =>
    `${Math.max(newOfOld[a], newOfOld[b])} ${Math.min(newOfOld[a], newOfOld[b])}\n`));
  const header = `%%MatrixMarket matrix coordinate pattern symmetric\n${rows} ${rows} ${entries.size}\n`;
  return new File([header + [...entries].join('')], `${example.label.toLowerCase().replaceAll(' ', '-')}.mtx`);
}

/**
 * @param {number[]} sides
 * @returns {Graph}
 */
function lattice(sides) {
  /** @type {Graph} */
  const graph = {rows: sides.reduce((a, b) => a * b), edges: []};
  let stride = 1;
  for (const side of sides) {
    for (let row = 0; row < graph.rows; row++) {
      if (Math.floor(row / stride) % side > 0) {
        graph.edges.push([row, row - stride]);
      }
    }
    stride *= side;
  }
  return graph;
}

/**
 * A path, which keeps it connected, and as many edges again at random.
 *
 * @param {number} rows
 * @param {(bound: number) => number} below
 */
function network(rows, below) {
  const graph = lattice([rows]);
  for (let row = 0; row < rows; row++) {
    graph.edges.push([row, below(rows)]);
  }
  return graph;
}

/** @param {Graph[]} parts */
function union(parts) {
  /** @type {Graph} */
  const graph = {rows: 0, edges: []};
  for (const {rows, edges} of parts) {
    edges.forEach(([a, b]) => graph.edges.push([graph.rows + a, graph.rows + b]));
    graph.rows += rows;
  }
  return graph;
}

/** A Lehmer generator, since Math.random takes no seed. */
function seededRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 12345;
  return (/** @type {number} */ bound) => {
    state = state * 48271 % modulus;
    return Math.floor(state / modulus * bound);
  };
}
