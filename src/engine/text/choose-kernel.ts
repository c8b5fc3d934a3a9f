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
  if (bytesUntilSimd < 0) startSimd();
  if (simd !== undefined) return simd;
  plain ??= new PlainKernel();
  return plain;
}

function startSimd(): void {
  try {
    simd = new SimdKernel();
  } catch {
    // A content security policy, `--jitless` or an old engine: do not ask again.
    bytesUntilSimd = Infinity;
  }
}

// Cloudflare's workerd compiles WebAssembly only while modules load, and never during a request.
if ('WebSocketPair' in globalThis) startSimd();

/** The SIMD kernel, if it is in use. */
export function simdKernel(): SimdKernel | undefined {
  return simd;
}
