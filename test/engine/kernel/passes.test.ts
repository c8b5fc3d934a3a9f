import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileKernel } from '../../../kernel/compile.js';
import { Kernel } from '../../../src/engine/kernel/kernel.js';
import { Head, Kind, Word } from '../../../src/engine/kernel/layout.js';
import { plainPasses, simdPasses } from '../../../src/engine/kernel/passes.js';
import { SIMD_BINARY } from '../../../src/engine/kernel/simd-binary.js';
import { Store } from '../../../src/engine/text/store.js';
import { damaged, wellFormed } from '../../support/documents.js';
import { bytesOf } from '../../support/events.js';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 900) };
const kernels = [new Kernel(plainPasses()), new Kernel(simdPasses())];
const EDGES = [...'\x7f\x80\x85\u07ff\u0800\u2028\ud7ff\ue000\ufeff\uffbf\ufffd\u{10000}\u{10ffff}'];
const RUNS = ['sixteen or more letters', 'длинное слово', '港口在黎明开放'];
const character = fc.constantFrom(...'<&]"\'\t\n\r aé€', '\r\n', ...RUNS, ...EDGES);
const textOf = (part) => fc.array(part, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Gives what both kernels make of something, after checking that it is the same. */
function agreed(use) {
  const [plain, simd] = kernels.map(use);
  expect(simd).toEqual(plain);
  return plain;
}

function storeOf(bytes) {
  const store = new Store(new ArrayBuffer(bytes.length + 64));
  store.bytes.set(bytes);
  return store;
}

function cleaned(bytes, to, isXml11) {
  return agreed((kernel) => {
    kernel.scratch.set([...bytes, 0]);
    const stop = kernel.passes.clean(to, isXml11);
    return { stop, output: hex(kernel.store.bytes.subarray(to, kernel.written)) };
  });
}

test('the committed binary is what its source compiles to', async () => {
  expect(await compileKernel()).toBe(SIMD_BINARY);
});

test('cleaning normalises line ends, and stops at the first bytes that are no XML character', () => {
  const byte = fc.constantFrom(...Buffer.from('01808f909fa0bebfc0c1c2e0edeff0f4f5ff', 'hex'));
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const isText = (bytes) => {
    try {
      return [...strict.decode(Uint8Array.from(bytes))].every((each) => !'\x01\ufffe\uffff'.includes(each));
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(textOf(character), fc.array(byte, { maxLength: 4 }), fc.nat(32), (text, junk, to) => {
      const start = [...bytesOf(text)];
      const bytes = [...start, ...junk, ...start];
      const good = [4, 3, 2, 1, 0].find((count) => count <= junk.length && isText(junk.slice(0, count)));
      const stop = good === junk.length ? bytes.length : start.length + good;
      const output = hex(bytesOf(strict.decode(Uint8Array.from(bytes.slice(0, stop))).replace(/\r\n?/g, '\n')));
      expect(cleaned(bytes, to, false)).toEqual({ stop, output });
      cleaned(bytes, to, true);
    }),
    settings,
  );
});

test('both kernels encode the same, lone surrogates too', () => {
  fc.assert(
    fc.property(textOf(fc.oneof({ arbitrary: character, weight: 20 }, fc.constantFrom('\ud800', '\udfff'))), (text) => {
      const bytes = agreed((kernel) => hex(kernel.scratch.subarray(1, kernel.passes.encode(text, 1))));
      if (text.isWellFormed()) expect(bytes).toBe(hex(bytesOf(text)));
    }),
    settings,
  );
});

test('any range of UTF-8 gives its text and its count of line feeds, whatever stands around it', () => {
  fc.assert(
    fc.property(character, textOf(character), character, fc.boolean(), (before, text, after, isLoaded) => {
      const bytes = bytesOf(before + text + after);
      const [start, end] = [before, before + text].map((part) => bytesOf(part).length);
      for (const kernel of kernels) {
        const store = storeOf(bytes);
        if (isLoaded) kernel.load(store, bytes.length);
        expect(kernel.string(store, start, end)).toBe(text);
        expect(kernel.count(store, start, end, 0xff, 0x0a)).toBe(text.split('\n').length - 1);
      }
    }),
    settings,
  );
});

test('line feeds are counted in ranges of many kilobytes, also where every byte is one', () => {
  for (const text of ['\n'.repeat(5000), 'a line of text\n'.repeat(700)]) {
    const bytes = bytesOf(text);
    const count = agreed((kernel) => kernel.count(storeOf(bytes), 3, bytes.length, 0xff, 0x0a));
    expect(count).toBe(text.slice(3).split('\n').length - 1);
  }
});

test('both kernels read windows-1252 the same', () => {
  const byte = fc.oneof({ arbitrary: fc.nat(127), weight: 15 }, fc.nat(255));
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 3 }), fc.array(byte, { maxLength: 70, size: 'max' }), (head, rest) => {
      agreed((kernel) => hex(kernel.scratch.subarray(1, kernel.passes.transcode(Uint8Array.of(...head, ...rest), 1))));
    }),
    settings,
  );
});

/** The tape of a document, and each text between its tokens, resolved. */
function tapeOf(xml) {
  const bytes = bytesOf(xml.replace(/^<\?xml.*?>/, '').replace(/[\0\r\v]/g, ' '));
  return agreed((kernel) => {
    const store = storeOf(bytes);
    const words = [...kernel.scan(store, 0, bytes.length)];
    const texts = [];
    for (let index = 0, at = 0; index < words.length; index += Word.Count) {
      if ((words[index] & Head.Kind) === Kind.Attribute) continue;
      texts.push(kernel.resolvedString(store, at, words[index + Word.Start]));
      at = words[index + Word.End];
    }
    return { words: words.join(), texts };
  });
}

test('both kernels write the same tape, for damaged documents too', () => {
  fc.assert(
    fc.property(fc.oneof(wellFormed, damaged), (xml) => void tapeOf(xml)),
    { ...settings, numRuns: settings.numRuns / 3 },
  );
});

test('the tape holds plain XML whole, and stops before what is not', () => {
  expect(tapeOf('<a b="&lt;">1 &amp; <![CDATA[<2>]]><!--c--><d/>&#x20AC;</a>').texts).toEqual([
    '',
    '1 & <2>',
    '',
    '€',
    '',
  ]);
  expect(tapeOf('<a>1&nbsp;2</a>').texts).toEqual(['', '1']);
  expect(tapeOf('<a>&lt;1]2<![CDATA[]]]]>3]]>4</a>').texts).toEqual(['', '<1]2]]3']);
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

test('the tape of the example in docs/kernel.md is as that page gives it', () => {
  const words = tapeOf('<a x="1">b &amp; c<d/></a>').words.split(',').map(Number);
  const tokens = Array.from({ length: words.length / Word.Count }, (_, index) => {
    const [head, ...rest] = words.slice(index * Word.Count, (index + 1) * Word.Count);
    return [head & (Head.Kind | Head.Escaped), ...rest];
  });
  expect(tokens).toEqual([
    [Kind.StartTag, 0, 9, 3 * Word.Count],
    [Kind.Attribute, 6, 7, 3],
    [Kind.EmptyTag | Head.Escaped, 18, 22, 2 * Word.Count],
    [Kind.EndTag, 22, 26, 0],
    [Kind.Stop, 26, 26, 0],
  ]);
});
