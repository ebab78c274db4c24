/** The coordinator's API. Addresses are relative, so the page also works under a proxy's prefix. */
/** @import {Cluster, Job, JobPage} from './types.js' */
import {authorization} from './token.js';

const JOBS = 'v1/jobs';
const UNREACHABLE = 'the coordinator does not answer';

export class ApiError extends Error {
  /**
   * @param {number} status 0 if there was no answer
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {unknown} error
 * @param {number} status
 */
export const hasStatus = (error, status) => error instanceof ApiError && error.status === status;

/** @returns {Promise<Cluster>} */
export const getCluster = async () => (await request('v1/cluster')).json();

/** @returns {Promise<import('./kind-fields.js').Kinds>} */
export const getKinds = async () => (await request('v1/kinds')).json();

/**
 * @param {number} limit
 * @param {string} [next]
 * @returns {Promise<JobPage>}
 */
export async function getJobs(limit, next) {
  return (await request(`${JOBS}?limit=${limit}${next ? `&next=${encodeURIComponent(next)}` : ''}`)).json();
}

/**
 * @param {string} id
 * @returns {Promise<Job | undefined>} nothing if there is no such job
 */
export async function getJob(id) {
  try {
    return await (await request(jobUrl(id))).json();
  } catch (error) {
    if (hasStatus(error, 404)) {
      return undefined;
    }
    throw error;
  }
}

/**
 * A link or an image cannot carry the token, so files are fetched too.
 *
 * @param {string} id
 * @param {string} file with its query
 */
export const getJobFile = async (id, file) => (await request(`${jobUrl(id)}/results/${file}`)).blob();

/**
 * Cancels a live job, or removes an ended one.
 *
 * @param {string} id
 * @param {boolean} keep whether a job that has ended stays
 * @returns {Promise<boolean>} whether it was removed
 */
export const deleteJob = async (id, keep) => (await request(`${jobUrl(id)}?keep=${keep}`, 'DELETE')).status === 204;

/**
 * Uses XMLHttpRequest, since fetch does not tell how far an upload has come.
 *
 * @param {[string, File][]} files each with its operand
 * @param {URLSearchParams} options
 * @param {(share: number) => void} progressed
 * @param {AbortSignal} stop
 * @returns {Promise<Job>}
 */
export function submit(files, options, progressed, stop) {
  const query = new URLSearchParams(options);
  const form = new FormData();
  files.forEach(([operand, file]) => form.append(operand, file));
  // A form would spell the quotes in a name as %22, so a lone file goes without one.
  const alone = files.length === 1;
  if (alone) {
    query.set('name', files[0][1].name);
  }
  return new Promise((resolve, reject) => {
    stop.throwIfAborted();
    const upload = new XMLHttpRequest();
    upload.open('POST', `${JOBS}?${query}`);
    upload.responseType = 'json';
    Object.entries(authorization()).forEach(([name, value]) => upload.setRequestHeader(name, value));
    upload.upload.onprogress = event => progressed(event.total ? event.loaded / event.total : 0);
    upload.onload = () =>
      upload.status === 202 ? resolve(upload.response) : reject(refusal(upload.status, upload.response));
    upload.onerror = () =>
      reject(new ApiError(0, 'the upload broke off: the connection was lost, or the file could not be read'));
    upload.onabort = () => reject(stop.reason);
    stop.addEventListener('abort', () => upload.abort());
    upload.send(files.length > 1 ? form : files[0]?.[1]);
  });
}

/** @param {string} id */
const jobUrl = id => `${JOBS}/${encodeURIComponent(id)}`;

/** @param {string} url */
async function request(url, method = 'GET') {
  const response = await fetch(url, {method, headers: authorization(), cache: 'no-store'}).catch(() => {
    throw new ApiError(0, UNREACHABLE);
  });
  if (!response.ok) {
    throw refusal(response.status, await response.json().catch(() => null));
  }
  return response;
}

/**
 * @param {number} status
 * @param {{detail?: string} | null} problem absent when a proxy answered
 */
const refusal = (status, problem) =>
  new ApiError(status, problem?.detail ?? `the server answered with error ${status}`);
