// Reads an awkward document, and one ten times its size.
import { ok } from 'node:assert';
import { textRule, XmlParser } from 'xmlbind/engine';
import { GROWING } from '../documents/growing.js';
import { compareSizes } from '../harness/compare-sizes.js';

const [job, milliseconds, tokenizer] = process.argv.slice(2);
const { xml, path, chunk } = GROWING[job];
const parser = new XmlParser<string[]>([textRule(path, (text, { user }) => user.push(text))], {
  tokenizer: tokenizer as 'scanner' | 'saxes',
});

function* cut(bytes: Buffer, size: number): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

function reading(scale: number): () => Promise<void> {
  const bytes = Buffer.from(xml(scale));
  return async () => {
    const found: string[] = [];
    if (chunk) await parser.parseStream(cut(bytes, chunk), found);
    else parser.parse(bytes, found);
    ok(found.at(-1)?.endsWith('.'));
  };
}

await compareSizes(reading(1), reading(10), Number(milliseconds));
