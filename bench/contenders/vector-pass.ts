import { PIECE_SIZE } from '../../src/engine/text/kernel.js';
import { SimdKernel } from '../../src/engine/text/simd-kernel.js';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';

/** A yardstick: copies the bytes into WebAssembly's memory and marks the markup among them. It parses nothing. */
export function prepare(job: string): Task {
  const bytes = documentOf(job);
  const kernel = new SimdKernel();
  return {
    run() {
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
        const piece = bytes.subarray(at, at + PIECE_SIZE);
        kernel.output.set(piece);
        kernel.index((piece.length + 31) & ~31);
      }
    },
  };
}
