/** The selected job lives in the address, so it survives a reload and can be shared. */

export function selectedId() {
  return /^#job=([\w-]+)$/.exec(location.hash)?.[1];
}

/** @param {string} id */
export const linkTo = id => `#job=${id}`;

/** @param {string} [id] */
export function select(id) {
  location.hash = id ? linkTo(id) : '';
}
