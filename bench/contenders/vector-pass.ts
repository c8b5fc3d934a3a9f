import { PIECE_SIZE } from '../../src/engine/kernel/layout.js';
import { simdPasses } from '../../src/engine/kernel/passes.js';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';

/** A yardstick: copies the bytes into WebAssembly's memory and counts the `<` among them. It parses nothing. */
export function prepare(job: string): Task {
  const bytes = documentOf(job);
  const passes = simdPasses();
  const memory = new Uint8Array(passes.memory);
  return {
    run() {
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
        const piece = bytes.subarray(at, at + PIECE_SIZE);
        memory.set(piece);
        passes.countBytes(0, piece.length, 0xff, 0x3c);
      }
    },
  };
}
