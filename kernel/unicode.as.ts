// Between UTF-8 and the other forms of text, in SIMD.
import { putCharacter } from '../src/engine/kernel/content';
import { Area } from '../src/engine/kernel/layout';
import { all, byteAt, characterBefore, isAtLeast, isTail, wordAt } from './memory.as';

// For each set of eight bits, the shuffle that brings the units with those bits to the front.
for (let bits = 0; bits < 256; bits++) {
  for (let rest = bits, at = bits << 4; rest !== 0; rest &= rest - 1, at += 2) {
    store<u16>(at, 0x100 + ctz(rest) * 0x202, Area.Shuffles);
  }
}

/** Writes `count` bytes of windows-1252 from the units area into the scratch area at `to`. Gives the offset after them. */
export function transcode(count: i32, to: i32): i32 {
  let read = 0;
  let written = Area.Scratch + to;
  while (read < count) {
    const block = v128.load(read, Area.Units);
    v128.store(written, block);
    const high = i8x16.bitmask(block);
    if (high === 0) {
      read += 16;
      written += 16;
      continue;
    }
    read += ctz(high);
    written += ctz(high);
    if (read < count) written = putCharacter(written, load<u16>(byteAt(Area.Units + read++) << 1, Area.CodePage));
  }
  return written - (read - count) - Area.Scratch;
}

/** The same for `count` units of UTF-16. A lone surrogate is kept, for `clean` to find. */
export function encode(count: i32, to: i32): i32 {
  let read = 0;
  let written = Area.Scratch + to;
  while (read < count) {
    const first = v128.load(read << 1, Area.Units);
    const second = v128.load(read << 1, Area.Units + 16);
    v128.store(written, i8x16.narrow_i16x8_u(first, second));
    if (read + 16 <= count && !v128.any_true(i16x8.shr_u(v128.or(first, second), 7))) {
      read += 16;
      written += 16;
      continue;
    }
    for (const stop = min(read + 16, count); read < stop; ) {
      let code: i32 = load<u16>(read++ << 1, Area.Units);
      if ((code & 0xfc00) === 0xd800 && read < count && (load<u16>(read << 1, Area.Units) & 0xfc00) === 0xdc00) {
        code = 0x10000 + ((code & 0x3ff) << 10) + (<i32>load<u16>(read++ << 1, Area.Units) & 0x3ff);
      }
      written = putCharacter(written, code);
    }
  }
  return written - Area.Scratch;
}

/** Writes a range of valid UTF-8 into the units area as UTF-16, and gives its end there. Gives 0 if all is ASCII. */
export function decode(from: i32, to: i32): i32 {
  if (isAscii(from, to)) return 0;
  let at = from;
  let written: i32 = Area.Units;
  while (at < to) {
    const block = v128.load(at);
    if (at + 16 <= to && i8x16.bitmask(block) === 0) {
      widen(block, written);
      // Latin text is mostly ASCII, and twice the stride there takes a third off.
      for (at += 16, written += 32; at + 32 <= to && isAscii32(at); at += 32, written += 64) {
        widen(v128.load(at), written);
        widen(v128.load(at, 16), written + 32);
      }
    } else if (at >= 2 && i8x16.bitmask(isAtLeast(block, 0xf0)) === 0) {
      // A character is written with the block that holds its last byte, which looks two bytes back.
      let lasts = ~i8x16.bitmask(isTail(v128.load(at + 1)));
      if (to - at <= 16) lasts = (lasts | (1 << (to - at - 1))) & ~(-1 << (to - at));
      written = decodeEight(at, written, lasts & 0xff);
      written = decodeEight(at + 8, written, (lasts >> 8) & 0xff);
      at += 16;
    } else {
      const stop = min(at + 16, to);
      for (at = characterBefore(from, at + 1); at < stop; at += max(1, clz(~(byteAt(at) << 24)))) {
        written = decodeOne(wordAt(at), written);
      }
    }
  }
  return written;
}

function widen(block: v128, written: i32): void {
  v128.store(written, i16x8.extend_low_i8x16_u(block));
  v128.store(written, i16x8.extend_high_i8x16_u(block), 16);
}

function isAscii32(at: i32): bool {
  return i8x16.bitmask(v128.or(v128.load(at), v128.load(at, 16))) === 0;
}

function isAscii(from: i32, to: i32): bool {
  let at = from;
  for (; at + 32 <= to; at += 32) if (!isAscii32(at)) return false;
  return ((i8x16.bitmask(v128.load(at)) | (i8x16.bitmask(v128.load(at, 16)) << 16)) & ~(-1 << (to - at))) === 0;
}

/** Works out, for each of eight bytes, the character that would end with it, and writes those that do. */
function decodeEight(at: i32, written: i32, lasts: i32): i32 {
  // Spread with their signs, bytes outside ASCII stay negative.
  const last = v128.load8x8_s(at);
  const second = v128.load8x8_s(at - 1);
  const sixBits = i16x8.extend_low_i8x16_u(all(0x3f));
  const top = v128.and(i16x8.shl(v128.load8x8_u(at - 2), 12), i16x8.gt_s(i16x8.extend_low_i8x16_s(all(0xc0)), second));
  const joined = v128.or(top, v128.or(i16x8.shl(v128.and(second, sixBits), 6), v128.and(last, sixBits)));
  const units = v128.bitselect(joined, last, i16x8.shr_s(last, 15));
  v128.store(written, i8x16.swizzle(units, v128.load(lasts << 4, Area.Shuffles)));
  return written + (popcnt(lasts) << 1);
}

function decodeOne(word: i32, written: i32): i32 {
  const second = (word >> 8) & 0x3f;
  const third = (word >> 16) & 0x3f;
  if ((word & 0xf0) === 0xf0) {
    const code = (((word & 7) << 18) | (second << 12) | (third << 6) | ((word >> 24) & 0x3f)) - 0x10000;
    store<u32>(written, 0xdc00d800 | (code >> 10) | ((code & 0x3ff) << 16));
    return written + 4;
  }
  const wide = (word & 0x20) === 0 ? ((word & 0x1f) << 6) | second : ((word & 0x0f) << 12) | (second << 6) | third;
  store<u16>(written, (word & 0x80) === 0 ? word & 0x7f : wide);
  return written + 2;
}
