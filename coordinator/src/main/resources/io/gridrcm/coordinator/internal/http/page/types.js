/**
 * The API's answers, as far as the page reads them. `/openapi.json` has them in full.
 *
 * @typedef {{nonzeros: number, flops: number}} Cholesky
 * @typedef {{bandwidth: number, profile: number, cholesky?: Cholesky}} Envelope
 * @typedef {{row: number, column: number, node: string, entries: number, computationSeconds: number}} Cell
 * @typedef {{phase: string, sweep: number, level: number, share: number, message?: string, warnings?: string[]}} Progress
 * @typedef {{address: string, memoryBytes: number, reservedBytes: number, cells: number, threads: number}} ClusterNode
 * @typedef {{nodes: ClusterNode[], maxUploadBytes: number, queueFull: boolean}} Cluster
 * @typedef {{jobs: Job[], next?: string}} JobPage
 *
 * @typedef {object} Job
 * @property {string} id
 * @property {string} kind
 * @property {Record<string, string[]>} [arguments]
 * @property {string[]} results
 * @property {'queued' | 'running' | 'done' | 'failed' | 'cancelled'} state
 * @property {string[]} inputs
 * @property {{method: string, start: string, base: number, refine?: boolean}} options
 * @property {string} createdAt
 * @property {string} [endedAt]
 * @property {number} attempts
 * @property {Progress} [progress]
 * @property {Report & import('./kind-result.js').KindReport} [report] the one or the other, by the kind
 * @property {string} [error]
 * @property {'bad-input' | 'too-large' | 'cluster' | 'server'} [errorKind]
 *
 * @typedef {object} Report
 * @property {number} rows
 * @property {number} edges
 * @property {number} components
 * @property {number} pseudoDiameter
 * @property {Envelope} before
 * @property {Envelope} after
 * @property {string} grid
 * @property {number} supersteps
 * @property {number} messages
 * @property {number} bytes
 * @property {Record<string, number>} breakdown
 * @property {Record<string, number>} [waiting]
 * @property {number} computationSeconds
 * @property {number} communicationSeconds
 * @property {number} loadImbalance
 * @property {Cell[]} cells
 * @property {{read: number, order: number, total: number}} seconds
 * @property {string} format
 * @property {string[]} [files]
 * @property {string[]} warnings
 */
export {};
