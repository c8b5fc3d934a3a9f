// Portable: this file is also compiled to WebAssembly. See docs/kernel.md.
import { Area, Capacity } from './layout.js';
import { areEqual, copy, erase, multiply, setWord, wordAt } from './memory.js';

/** After this many taken slots a name gets a fresh number each time, so that collisions cannot pile up. */
const MOST_PROBES: number = 8;

/** Numbers start at 1, since 0 marks a free slot. */
let nextNumber = 1;
let nextSpelling: number = Area.Spellings;

/** The number of the name with these bytes, or 0 if it is new and there is no room for it. */
export function numberOf(at: number, size: number): number {
  let slot = hashOf(at, size);
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    slot = (slot + probe) & (Capacity.Slots - 1);
    const known = wordAt(Area.Slots + slot * 4);
    if (known === 0) break;
    const entry = Area.Names + known * 8;
    if (wordAt(entry + 4) === size && areEqual(at, wordAt(entry), size)) return known;
  }
  return addName(at, size, slot);
}

/** Empties the table if it is three quarters full, and tells whether it did. */
export function makeRoomForNames(): boolean {
  if (nextNumber < (Capacity.Names * 3) / 4 && nextSpelling - Area.Spellings < (Capacity.Spellings * 3) / 4)
    return false;
  erase(Area.Slots, Area.Names);
  nextNumber = 1;
  nextSpelling = Area.Spellings;
  return true;
}

function hashOf(at: number, size: number): number {
  const first = size < 4 ? wordAt(at) << (32 - size * 8) : wordAt(at);
  const rest = size < 4 ? 0 : multiply(wordAt(at + size - 4), 31) ^ multiply(wordAt(at + ((size - 4) >> 1)), 1021);
  const mixed = multiply(first ^ size, 0x2545f491) ^ rest;
  return multiply(mixed ^ (mixed >>> 15), 0x2545f491) >>> 20;
}

function addName(at: number, size: number, slot: number): number {
  if (nextNumber === Capacity.Names || nextSpelling + size > Area.Spellings + Capacity.Spellings) return 0;
  copy(at, nextSpelling, size);
  setWord(Area.Names + nextNumber * 8, nextSpelling);
  setWord(Area.Names + nextNumber * 8 + 4, size);
  setWord(Area.Slots + slot * 4, nextNumber);
  nextSpelling += size;
  return nextNumber++;
}
