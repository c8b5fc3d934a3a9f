import type { XmlVersion } from '../syntax/characters.js';
import type { Kernel } from './kernel.js';
import { PlainKernel } from './plain-kernel.js';
import { SimdKernel } from './simd-kernel.js';

/** Compiling WebAssembly costs about as much as this many bytes in the plain kernel before it is warm. */
let bytesUntilSimd = 0x4000;
let simd: SimdKernel | undefined;
let plain: Kernel | undefined;
let plain11: Kernel | undefined;

/** The kernel for the next `size` bytes. */
export function chooseKernel(version: XmlVersion, size: number): Kernel {
  if (version === '1.1') {
    plain11 ??= new PlainKernel(true);
    return plain11;
  }
  if (simd !== undefined) return simd;
  bytesUntilSimd -= size;
  if (bytesUntilSimd < 0) {
    try {
      simd = new SimdKernel();
      return simd;
    } catch {
      // A content security policy, `--jitless` or an old engine: do not ask again.
      bytesUntilSimd = Infinity;
    }
  }
  plain ??= new PlainKernel();
  return plain;
}

/** The SIMD kernel, if it is in use. */
export function simdKernel(): SimdKernel | undefined {
  return simd;
}
