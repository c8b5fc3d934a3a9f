import { nodeBuiltin } from '../../on-demand.js';

/** Looked up once. Other runtimes take the plain paths. */
export const nodeBuffer = /* @__PURE__ */ nodeBuiltin<typeof import('node:buffer')>('node:buffer');

/** Well below any engine's limit on the number of arguments. */
const UNITS_PER_CALL = 8192;

/** The string with these UTF-16 code units, unchecked. Bytes therefore read as ISO-8859-1. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  if (nodeBuffer && (units.BYTES_PER_ELEMENT === 1 || isLittleEndian())) {
    const buffer = nodeBuffer.Buffer.from(units.buffer, units.byteOffset, units.byteLength);
    return buffer.toString(units.BYTES_PER_ELEMENT === 1 ? 'latin1' : 'utf16le');
  }
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}
