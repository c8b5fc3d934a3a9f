import { isAscii } from 'node:buffer';

/** For the peers that need one string: Node's quickest way to it. */
export function decode(bytes: Buffer): string {
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}
