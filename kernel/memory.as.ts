// The SIMD twin of src/engine/kernel/memory.ts, which says what each function does.
import { Area } from '../src/engine/kernel/layout';
import { Byte } from '../src/engine/text/byte';

for (let byte = 0; byte < 256; byte++) v128.store(byte << 4, i8x16.splat(<i8>byte), Area.Splats);

/** A byte sixteen times. V8 builds a constant vector anew at each use, which costs more than this load. */
export function all(byte: i32): v128 {
  return v128.load(byte << 4, Area.Splats);
}

function is(block: v128, byte: i32): v128 {
  return i8x16.eq(block, all(byte));
}

function isAtMost(block: v128, byte: i32): v128 {
  return i8x16.eq(block, i8x16.min_u(block, all(byte)));
}

export function isAtLeast(block: v128, byte: i32): v128 {
  return i8x16.eq(block, i8x16.max_u(block, all(byte)));
}

/** The bytes of a character after its first, 0x80 to 0xBF, are the lowest signed ones. */
export function isTail(block: v128): v128 {
  return i8x16.gt_s(all(0xc0), block);
}

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

export function wordAt(at: i32): i32 {
  return load<i32>(at);
}

export function setByte(at: i32, byte: i32): void {
  store<u8>(at, byte);
}

export function setWord(at: i32, word: i32): void {
  store<i32>(at, word);
}

export function multiply(one: i32, other: i32): i32 {
  return one * other;
}

export function erase(from: i32, to: i32): void {
  memory.fill(from, 0, to - from);
}

export function copy(from: i32, to: i32, count: i32): void {
  for (let done = 0; done < count; done += 16) v128.store(to + done, v128.load(from + done));
}

export function areEqual(one: i32, other: i32, count: i32): bool {
  let at = 0;
  let same = 0;
  do {
    same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(one + at), v128.load(other + at))));
    at += same;
  } while (same === 16 && at < count);
  return at >= count;
}

/** Control characters other than the tab and the line feed, and all that is outside ASCII. */
function isUnusual(block: v128, space: v128, tab: v128, lineFeed: v128): v128 {
  return v128.andnot(i8x16.gt_s(space, block), v128.or(i8x16.eq(block, tab), i8x16.eq(block, lineFeed)));
}

export function copyPlain(from: i32, to: i32): i32 {
  const space = all(Byte.Space);
  const tab = all(Byte.Tab);
  const lineFeed = all(Byte.LineFeed);
  let count = 0;
  while (true) {
    const low = v128.load(from + count);
    const high = v128.load(from + count, 16);
    v128.store(to + count, low);
    v128.store(to + count, high, 16);
    const inLow = isUnusual(low, space, tab, lineFeed);
    const inHigh = isUnusual(high, space, tab, lineFeed);
    if (i8x16.bitmask(v128.or(inLow, inHigh)) === 0) {
      count += 32;
      continue;
    }
    count += ctz(i8x16.bitmask(inLow) | (i8x16.bitmask(inHigh) << 16));
    if (byteAt(from + count) < 0x80) break;
    const start = count;
    let block: v128;
    do {
      block = v128.load(from + count);
      v128.store(to + count, block);
      const controls = i8x16.bitmask(isUnusual(block, space, tab, lineFeed)) & ~i8x16.bitmask(block);
      const doubts = controls | i8x16.bitmask(isDoubtful(from + count));
      if (doubts !== 0) return characterBefore(from + start, from + count + ctz(doubts)) - from;
      count += 16;
    } while (i8x16.bitmask(block) !== 0);
  }
  return count;
}

/** The bytes of a block that break UTF-8, or belong to a character from U+FFC0 on, which `clean` looks at itself. */
function isDoubtful(at: i32): v128 {
  const block = v128.load(at);
  const before = v128.load(at - 1);
  const twoBefore = v128.load(at - 2);
  const misplaced = v128.xor(isTail(block), v128.or(isAtLeast(before, 0xc0), isAtLeast(twoBefore, 0xe0)));
  const badLead = v128.or(is(v128.and(block, all(0xfe)), 0xc0), isAtLeast(block, 0xf0));
  // After 0xE0 a low tail makes too long a form, and after 0xED a high one makes a surrogate.
  const badSecond = i8x16.eq(before, v128.bitselect(all(0xe0), all(0xed), i8x16.gt_s(all(0xa0), block)));
  return v128.or(v128.or(misplaced, badLead), v128.or(badSecond, v128.and(is(twoBefore, 0xef), is(before, 0xbf))));
}

/** The start of the character that holds the byte before `at`, but no less than `least`. */
export function characterBefore(least: i32, at: i32): i32 {
  let start = max(least, at - 1);
  while (start > least && (byteAt(start) & 0xc0) === 0x80) start--;
  return start;
}

export function copyUpTo(from: i32, end: i32, to: i32, one: i32, other: i32): i32 {
  setByte(to, byteAt(from));
  const ones = all(one);
  const others = all(other);
  for (let count = 1; count < end - from; count += 32) {
    const low = v128.load(from + count);
    const high = v128.load(from + count, 16);
    v128.store(to + count, low);
    v128.store(to + count, high, 16);
    const hits = i8x16.bitmask(isEither(low, ones, others)) | (i8x16.bitmask(isEither(high, ones, others)) << 16);
    if (hits !== 0) return min(count + ctz(hits), end - from);
  }
  return end - from;
}

function isEither(block: v128, ones: v128, others: v128): v128 {
  return v128.or(i8x16.eq(block, ones), i8x16.eq(block, others));
}

export function findInText(from: i32): i32 {
  let at = from - 16;
  let hits = 0;
  do {
    at += 16;
    const block = v128.load(at);
    hits = i8x16.bitmask(
      v128.or(v128.or(is(block, Byte.Less), is(block, Byte.Ampersand)), is(block, Byte.CloseBracket)),
    );
  } while (hits === 0);
  return at + ctz(hits);
}

export function findInValue(from: i32, quote: i32): i32 {
  let at = from - 16;
  let hits = 0;
  do {
    at += 16;
    const block = v128.load(at);
    const markup = v128.or(is(block, Byte.Less), is(block, Byte.Ampersand));
    hits = i8x16.bitmask(v128.or(markup, v128.or(is(block, quote), isAtMost(block, Byte.Space - 1))));
  } while (hits === 0);
  return at + ctz(hits);
}

export function findNameEnd(from: i32): i32 {
  let at = from - 16;
  let hits = 0;
  do {
    at += 16;
    const block = v128.load(at);
    const marks = v128.or(is(v128.or(block, all(3)), Byte.Question), is(block, Byte.Slash));
    hits = i8x16.bitmask(v128.or(marks, isAtMost(block, Byte.Space)));
  } while (hits === 0);
  return at + ctz(hits);
}

/** -1 for each of 16 bytes that has the value `wanted` in the bits of `mask`. */
function matchesAt(at: i32, mask: v128, wanted: v128): v128 {
  return i8x16.eq(v128.and(v128.load(at), mask), wanted);
}

/** The same as a bit for each of 32 bytes. */
function matches(at: i32, mask: v128, wanted: v128): i32 {
  return i8x16.bitmask(matchesAt(at, mask, wanted)) | (i8x16.bitmask(matchesAt(at + 16, mask, wanted)) << 16);
}

function sumOf(bytes: v128): i32 {
  const four = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  return (
    i32x4.extract_lane(four, 0) +
    i32x4.extract_lane(four, 1) +
    i32x4.extract_lane(four, 2) +
    i32x4.extract_lane(four, 3)
  );
}

export function findByte(from: i32, end: i32, byte: i32): i32 {
  const wanted = all(byte);
  for (let at = from; at < end; at += 32) {
    const low = i8x16.eq(v128.load(at), wanted);
    const high = i8x16.eq(v128.load(at, 16), wanted);
    if (i8x16.bitmask(v128.or(low, high)) !== 0) return at + ctz(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16));
  }
  return end;
}

export function countBytes(from: i32, to: i32, mask: i32, byte: i32): i32 {
  const masks = all(mask);
  const wanted = all(byte);
  let count = 0;
  let at = from;
  // A lane counts in eight bits, so the lanes are added up after each kilobyte. That is twice as quick as bit masks.
  for (; at + 1024 <= to; at += 1024) {
    let lanes = all(0);
    for (let next = at; next < at + 1024; next += 64) {
      const low = i8x16.add(matchesAt(next, masks, wanted), matchesAt(next + 16, masks, wanted));
      const high = i8x16.add(matchesAt(next + 32, masks, wanted), matchesAt(next + 48, masks, wanted));
      lanes = i8x16.sub(lanes, i8x16.add(low, high));
    }
    count += sumOf(lanes);
  }
  for (; at + 32 <= to; at += 32) count += popcnt(matches(at, masks, wanted));
  return count + popcnt(matches(at, masks, wanted) & ~(-1 << (to - at)));
}
