import { buffer } from 'node:stream/consumers';
import { XmlError, type XmlOutputEncoding } from '../../engine/index.js';
import { maskControls, messageOf } from '../../engine/internal.js';
import { loadModel } from '../model/load-model.js';
import { openInput } from '../terminal/input.js';
import { reporting } from '../terminal/problems.js';

interface WriteFlags {
  readonly model: string;
  readonly indent: number;
  readonly encoding?: XmlOutputEncoding;
  readonly root?: string;
  readonly declaration: boolean;
}

/** `xmlbind write`: the inverse of `read`. */
export async function write(file: string, flags: WriteFlags): Promise<void> {
  const { model, library } = await loadModel(flags.model);
  const { encoding, root, declaration } = flags;
  await reporting(file, async () => {
    const object = library.fromPlain(model, parseJson(await buffer(openInput(file))));
    const options = { indent: flags.indent || undefined, encoding, root, declaration };
    // Held back until it is whole, so that a bad value does not leave half a document.
    const bytes = await buffer(library.marshalStream(model, object, options));
    const inert = /^(?:utf-?8)?$/i.test(encoding ?? '') ? referToControls(bytes) : bytes;
    process.stdout.write(process.stdout.isTTY ? maskControls(inert.toString()) : inert);
    if (process.stdout.isTTY && flags.indent === 0) process.stdout.write('\n');
  });
}

/** XML allows the controls from U+007F to U+009F, and terminals obey them. A reference means the same to a reader. */
function referToControls(bytes: Buffer): Buffer {
  const xml = bytes.toString();
  if (!/[\x7F-\x9F]/.test(xml)) return bytes;
  const refer = (text: string, before = '', after = ''): string =>
    text.replace(/[\x7F-\x9F]/g, (control) => `${before}&#${control.charCodeAt(0)};${after}`);
  // A comment or an instruction has no references, so it stays as it is.
  const parts = /(<!\[CDATA\[.*?\]\]>)|<!--.*?-->|<\?.*?\?>|([\x7F-\x9F])/gs;
  return Buffer.from(
    xml.replace(parts, (part, cdata, control) =>
      cdata ? refer(part, ']]>', '<![CDATA[') : control ? refer(part) : part,
    ),
  );
}

function parseJson(bytes: Uint8Array): unknown {
  let text = '';
  try {
    // Windows PowerShell saves redirected output as UTF-16, with a mark.
    text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8', { fatal: true }).decode(
      bytes,
    );
    return JSON.parse(text);
  } catch (cause) {
    const [, problem, position] = /^(.*?)(?: (?:in JSON )?at position (\d+).*)?$/s.exec(messageOf(cause)) ?? [];
    const lines = position === undefined ? undefined : text.slice(0, Number(position)).split('\n');
    const location = lines && { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
    const reason = `Expected one JSON value, as xmlbind read prints it. ${problem.replace(/\s+/g, ' ')}.`;
    throw new XmlError('invalid-value', reason, { ...location, cause });
  }
}
