// The entry point of the WebAssembly kernel, in AssemblyScript. `npm run kernel` compiles it. See docs/kernel.md.
export { clean } from '../src/engine/kernel/clean';
export { resolve } from '../src/engine/kernel/content';
export { makeRoomForNames } from '../src/engine/kernel/names';
export { scan } from '../src/engine/kernel/scan';
export { countBytes } from './memory.as';
export { decode, encode, transcode } from './unicode.as';
