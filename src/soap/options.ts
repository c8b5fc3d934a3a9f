import { XmlError } from '../engine/index.js';
import type { SoapPort } from './port.js';
import { VERSIONS } from './versions.js';

/** Refuses what is not a port, such as a misspelt key of `ports`, or `ports` itself. */
export function checkPort(port: SoapPort): void {
  if (typeof port?.operations === 'object' && Object.hasOwn(VERSIONS, port.version)) return;
  const names = typeof port === 'object' && port !== null ? Object.keys(port) : [];
  throw new XmlError('invalid-argument', `Expected one of the generated ports, as in ports.${names[0] ?? 'ShopPort'}.`);
}

/** Refuses a limit that is no number, which would otherwise limit nothing. */
export function checkLimit(option: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value > 0)) return;
  throw new XmlError('invalid-argument', `The option ${option} is a number above 0, not '${String(value)}'.`);
}
