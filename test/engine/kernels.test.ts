import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileKernel } from '../../kernel/compile.js';
import { Mark } from '../../src/engine/text/kernel.js';
import { PlainKernel } from '../../src/engine/text/plain-kernel.js';
import { SIMD_BINARY } from '../../src/engine/text/simd-binary.js';
import { SimdKernel } from '../../src/engine/text/simd-kernel.js';
import { bytesOf } from '../support/events.js';

const settings = { seed: 1, numRuns: 1500 };
const plain = new PlainKernel();
const simd = new SimdKernel();
const EDGES = ['\x7f', '\x80', '\u07ff', '\u0800', '\ud7ff', '\ue000', '\ufeff', '\ufffd', '\u{10000}', '\u{10ffff}'];
const character = fc.constantFrom(...'<&]"\'\t\n\r aé€', '\r\n', 'sixteen or more letters', ...EDGES);
const textOf = (part) => fc.array(part, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

function cleaned(kernel, bytes, to) {
  kernel.input.set([...bytes, 0]);
  const stop = kernel.clean(to);
  const { written } = kernel;
  const size = (written + 32) & ~31;
  kernel.output.fill(0x20, 0, to).fill(0x20, written, size);
  kernel.index(size);
  return { stop, output: kernel.output.slice(to, written), marks: kernel.marks.slice(0, (size >> 5) * Mark.Kinds) };
}

test('the committed binary is what its source compiles to', async () => {
  expect(await compileKernel()).toBe(SIMD_BINARY);
});

test('both kernels clean and mark the same, valid or not', () => {
  const byte = fc.constantFrom(
    0x01,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbe,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  fc.assert(
    fc.property(textOf(character), fc.array(byte, { maxLength: 4 }), fc.nat(32), (text, junk, to) => {
      const bytes = [...bytesOf(text), ...junk, ...bytesOf(text)];
      expect(cleaned(simd, bytes, to)).toEqual(cleaned(plain, bytes, to));
    }),
    settings,
  );
});

test('both kernels encode the same, lone surrogates too, and decoding is the inverse', () => {
  fc.assert(
    fc.property(textOf(fc.oneof({ arbitrary: character, weight: 20 }, fc.constantFrom('\ud800', '\udfff'))), (text) => {
      const [first, second] = [plain, simd].map((kernel) => kernel.input.slice(1, kernel.encode(text, 1)));
      expect(second).toEqual(first);
      if (!text.isWellFormed()) return;
      expect(first).toEqual(bytesOf(text));
      expect(simd.decode(first)).toBe(text);
    }),
    settings,
  );
});

test('both kernels read windows-1252 the same', () => {
  const byte = fc.oneof({ arbitrary: fc.nat(127), weight: 15 }, fc.nat(255));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 70, size: 'max' }), (bytes) => {
      const [first, second] = [plain, simd].map((kernel) =>
        kernel.input.slice(1, kernel.transcode(Uint8Array.from(bytes), 1)),
      );
      expect(second).toEqual(first);
    }),
    settings,
  );
});

test('a large document is read with neither WebAssembly nor Buffer', () => {
  const program = `
    const { textRule, XmlParser } = await import('xmlbind/engine');
    delete globalThis.WebAssembly;
    delete globalThis.Buffer;
    const texts = new Set();
    new XmlParser([textRule('/r/t', (text) => texts.add(text))]).parse('<r>' + '<t>\\ufeffé &amp; 😀, and more</t>\\r\\n'.repeat(9000) + '</r>');
    process.stdout.write([...texts].join());`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program]).toString()).toBe(
    '\ufeffé & 😀, and more',
  );
});
