// Portable: this file is also compiled to WebAssembly. See docs/kernel.md.
import { Area, Capacity, Head } from './layout.js';
import { areEqual, copy, erase, multiply, setWord, wordAt } from './memory.js';

/** After this many taken slots a name gets a fresh number each time, so that collisions cannot pile up. */
const MOST_PROBES: number = 8;

/** Numbers start at 1, since 0 marks a free slot. */
let nextNumber = 1;
let nextSpelling: number = Area.Spellings;

/** The size and number of the name with these bytes, as a token has them, or 0 if it is new and there is no room. */
export function identify(at: number, size: number): number {
  let slot = hashOf(at, size);
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    slot = (slot + probe) & (Capacity.Slots - 1);
    const known = wordAt(Area.Slots + slot * 8);
    if (known === 0) break;
    const hasSize = ((known >> Head.SizeShift) & Capacity.Name) === size;
    if (hasSize && areEqual(at, wordAt(Area.Slots + slot * 8 + 4), size)) return known;
  }
  return addName(at, size, slot);
}

/** Empties the table if it is three quarters full, and tells whether it did. */
export function makeRoomForNames(): boolean {
  if (nextNumber < (Capacity.Names * 3) / 4 && nextSpelling - Area.Spellings < (Capacity.Spellings * 3) / 4)
    return false;
  erase(Area.Slots, Area.Spellings);
  nextNumber = 1;
  nextSpelling = Area.Spellings;
  return true;
}

/** Mixes the first, the middle and the last four bytes, with products that do not wait for each other. */
function hashOf(at: number, size: number): number {
  if (size < 4) return multiply(wordAt(at) & ~(-1 << (size * 8)), 0x2545f491) >>> 20;
  const ends = multiply(wordAt(at) ^ size, 0x2545f491) ^ multiply(wordAt(at + size - 4), 0x61c88647);
  return (ends ^ multiply(wordAt(at + ((size - 4) >> 1)), 0x27d4eb2f)) >>> 20;
}

function addName(at: number, size: number, slot: number): number {
  if (nextNumber === Capacity.Names || nextSpelling + size > Area.Spellings + Capacity.Spellings) return 0;
  const name = (nextNumber++ << Head.NameShift) | (size << Head.SizeShift);
  copy(at, nextSpelling, size);
  setWord(Area.Slots + slot * 8, name);
  setWord(Area.Slots + slot * 8 + 4, nextSpelling);
  nextSpelling += size;
  return name;
}
