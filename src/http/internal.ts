// What the layers above may use of `xmlbind/http`, beside its public `index.ts`.

export { RequestBody } from './request-body.js';
export { blameClient } from './request-error.js';
export { checkMediaType } from './request-headers.js';
