import { codePointAt, cutLength, sequenceLength } from '../../text/utf8.js';

/** How much some bytes look like UTF-8. */
export interface Utf8Evidence {
  /** How many bytes start no character. */
  readonly invalid: number;
  /** How many characters beyond ASCII there are, without those that Latin text forms by chance. */
  readonly convincing: number;
}

/** In windows-1252, what may follow an accented letter: quotes, dashes, the ellipsis, ®, ™, š, ž and the no-break space. */
const AFTER_A_LETTER = '\x85\x8a\x8e\x91\x92\x93\x94\x96\x97\x99\x9a\x9b\x9e\xa0\xab\xae\xbb';

/** `isCut` says that the last character may go on after these bytes. */
export function utf8Evidence(bytes: Uint8Array, isCut: boolean): Utf8Evidence {
  const end = bytes.length - (isCut ? cutLength(bytes, bytes.length) : 0);
  let invalid = 0;
  let convincing = 0;
  for (let at = 0; at < end; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    if (codePointAt(bytes, at) < 0) {
      invalid++;
      continue;
    }
    // `CAFÉ’S` and `été !»` are valid UTF-8 in windows-1252, but next to no word ends with Â, Ã or â.
    const isCapitalAfterSmall = lead < 0xdf && bytes[at - 1] >= 0x61 && bytes[at - 1] <= 0x7a;
    let isChance = lead > 0xc3 && lead !== 0xe2 && !isCapitalAfterSmall;
    for (const last = at + sequenceLength(lead) - 1; at < last; ) {
      at++;
      isChance &&= AFTER_A_LETTER.includes(String.fromCharCode(bytes[at]));
    }
    if (!isChance) convincing++;
  }
  return { invalid, convincing };
}
