// What the layers above may use of `xmlbind/soap`, beside its public `index.ts`.

export type { WsdlDocument } from './service/serve-wsdl.js';
export { VERSIONS } from './versions.js';
