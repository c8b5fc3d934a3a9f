// The SIMD twin of src/engine/text/plain-kernel.ts, in AssemblyScript. `npm run kernel` compiles it.
// The addresses are those of `Area` in src/engine/text/kernel.ts.
const INPUT: i32 = 0;
const OUTPUT: i32 = 0x32000;
const MARKS: i32 = 0x64000;
const UNITS: i32 = 0x84000;
const RESULT: i32 = 0xa5000;
const CODE_PAGE: i32 = 0xa6000;

function is(block: v128, byte: i8): v128 {
  return i8x16.eq(block, i8x16.splat(byte));
}

/** The length of the UTF-8 sequence in the low bytes of `word`, or 0 if it is no XML character. */
function sequenceLength(word: u32): i32 {
  if ((word & 0xc0e0) === 0x80c0) return word & 0x1e ? 2 : 0;
  if ((word & 0xc0c0f0) === 0x8080e0) {
    const lead = word & 0x200f;
    return lead === 0 || lead === 0x200d || (word & 0xfeffff) === 0xbebfef ? 0 : 3;
  }
  if ((word & 0xc0c0c0f8) !== 0x808080f0) return 0;
  const plane = ((word & 7) << 2) | ((word >> 12) & 3);
  return plane - 1 < 16 ? 4 : 0;
}

export function clean(to: i32): i32 {
  let read = 0;
  let written = to;
  while (true) {
    const block = v128.load(read, INPUT);
    v128.store(written, block, OUTPUT);
    // As signed bytes, everything outside ASCII is below the space too.
    const low = i8x16.lt_s(block, i8x16.splat(0x20));
    const unusual = i8x16.bitmask(v128.andnot(low, v128.or(is(block, 0x0a), is(block, 0x09))));
    if (unusual === 0) {
      read += 16;
      written += 16;
      continue;
    }
    read += ctz(unusual);
    written += ctz(unusual);
    let word = load<u32>(read, INPUT);
    if ((word & 0xff) === 0x0d) {
      store<u8>(written++, 0x0a, OUTPUT);
      read += (word & 0xff00) === 0x0a00 ? 2 : 1;
      continue;
    }
    let length = 0;
    do {
      length = sequenceLength(word);
      store<u32>(written, word, OUTPUT);
      read += length;
      written += length;
      word = load<u32>(read, INPUT);
    } while (length !== 0 && word & 0x80);
    if (length === 0) break;
  }
  store<i32>(RESULT, written);
  return read;
}

function bits(low: v128, high: v128): i32 {
  return i8x16.bitmask(low) | (i8x16.bitmask(high) << 16);
}

function equal(low: v128, high: v128, wanted: v128): i32 {
  return inline.always(bits(i8x16.eq(low, wanted), i8x16.eq(high, wanted)));
}

function either(block: v128, one: v128, other: v128): v128 {
  return v128.or(i8x16.eq(block, one), i8x16.eq(block, other));
}

export function index(end: i32): void {
  // V8 builds a constant vector anew at each use, but keeps one that it cannot foresee in a register. With two blocks
  // a turn, this saves a fifth of the pass.
  const zero = <i8>(end >> 30);
  const less = i8x16.splat(0x3c | zero);
  const ampersand = i8x16.splat(0x26 | zero);
  const closeBracket = i8x16.splat(0x5d | zero);
  const lineFeed = i8x16.splat(0x0a | zero);
  const quote = i8x16.splat(0x22 | zero);
  const apostrophe = i8x16.splat(0x27 | zero);
  const carriageReturn = i8x16.splat(0x0d | zero);
  const firstLead = i8x16.splat(-64 | zero);
  for (let at = 0, marks = 0; at < end; at += 32, marks += 20) {
    const low = v128.load(at, OUTPUT);
    const high = v128.load(at, OUTPUT + 16);
    const opening = inline.always(bits(either(low, less, ampersand), either(high, less, ampersand)));
    const bracket = inline.always(equal(low, high, closeBracket));
    const inLow = v128.or(either(low, quote, apostrophe), i8x16.eq(low, i8x16.min_u(low, carriageReturn)));
    const inHigh = v128.or(either(high, quote, apostrophe), i8x16.eq(high, i8x16.min_u(high, carriageReturn)));
    store<i32>(marks, opening | bracket, MARKS);
    store<i32>(marks, bracket, MARKS + 4);
    store<i32>(marks, opening | inline.always(bits(inLow, inHigh)), MARKS + 8);
    store<i32>(marks, inline.always(equal(low, high, lineFeed)), MARKS + 12);
    store<i32>(marks, inline.always(bits(i8x16.gt_s(firstLead, low), i8x16.gt_s(firstLead, high))), MARKS + 16);
  }
}

/** Writes a code point below U+10000 into the input as UTF-8, and gives the offset after it. */
function put(code: u32, at: i32): i32 {
  if (code < 0x80) {
    store<u8>(at, code, INPUT);
    return at + 1;
  }
  if (code < 0x800) {
    store<u16>(at, 0x80c0 | (code >> 6) | ((code & 0x3f) << 8), INPUT);
    return at + 2;
  }
  store<u32>(at, 0x8080e0 | (code >> 12) | ((code << 2) & 0x3f00) | ((code & 0x3f) << 16), INPUT);
  return at + 3;
}

/** Reads its bytes from the output area, which is free at this point. */
export function transcode(count: i32, to: i32): i32 {
  let read = 0;
  let written = to;
  while (read < count) {
    const block = v128.load(read, OUTPUT);
    v128.store(written, block, INPUT);
    const high = i8x16.bitmask(block);
    if (high === 0) {
      read += 16;
      written += 16;
      continue;
    }
    read += ctz(high);
    written += ctz(high);
    if (read < count) written = inline.always(put(load<u16>((<i32>load<u8>(read++, OUTPUT)) << 1, CODE_PAGE), written));
  }
  return written - (read - count);
}

export function encode(count: i32, to: i32): i32 {
  let read = 0;
  let written = to;
  while (read < count) {
    const first = v128.load(read << 1, UNITS);
    const second = v128.load(read << 1, UNITS + 16);
    v128.store(written, i8x16.narrow_i16x8_u(first, second), INPUT);
    if (read + 16 <= count && !v128.any_true(v128.and(v128.or(first, second), i16x8.splat(-0x80)))) {
      read += 16;
      written += 16;
      continue;
    }
    for (const stop = min(read + 16, count); read < stop; ) {
      let code = <u32>load<u16>(read++ << 1, UNITS);
      if ((code & 0xfc00) === 0xd800 && read < count && (load<u16>(read << 1, UNITS) & 0xfc00) === 0xdc00) {
        code = 0x10000 + ((code & 0x3ff) << 10) + (<u32>load<u16>(read++ << 1, UNITS) & 0x3ff);
        const tails = ((code >> 4) & 0x3f00) | ((code << 10) & 0x3f0000) | ((code & 0x3f) << 24);
        store<u32>(written, 0x808080f0 | (code >> 18) | tails, INPUT);
        written += 4;
      } else {
        written = inline.always(put(code, written));
      }
    }
  }
  return written;
}

export function decode(end: i32): i32 {
  let read = 0;
  let written = 0;
  while (read < end) {
    const block = v128.load(read, INPUT);
    v128.store(written, i16x8.extend_low_i8x16_u(block), UNITS);
    v128.store(written, i16x8.extend_high_i8x16_u(block), UNITS + 16);
    const high = i8x16.bitmask(block);
    if (high === 0) {
      read += 16;
      written += 32;
      continue;
    }
    read += ctz(high);
    written += ctz(high) << 1;
    for (let word = load<u32>(read, INPUT); read < end && word & 0x80; word = load<u32>(read, INPUT)) {
      const second = (word >> 8) & 0x3f;
      const third = (word >> 16) & 0x3f;
      if ((word & 0x20) === 0) {
        store<u16>(written, ((word & 0x1f) << 6) | second, UNITS);
        read += 2;
      } else if ((word & 0x10) === 0) {
        store<u16>(written, ((word & 0x0f) << 12) | (second << 6) | third, UNITS);
        read += 3;
      } else {
        const code = (((word & 7) << 18) | (second << 12) | (third << 6) | ((word >> 24) & 0x3f)) - 0x10000;
        store<u32>(written, 0xdc00d800 | (code >> 10) | ((code & 0x3ff) << 16), UNITS);
        written += 2;
        read += 4;
      }
      written += 2;
    }
  }
  // The last block may have run past the end, one unit for each byte.
  return written - ((read - end) << 1);
}
