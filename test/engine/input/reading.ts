import { textRule, XmlParser } from 'xmlbind/engine';

const parser = (options) => new XmlParser([textRule('/t', (text, { user }) => user.push(text))], options);

/** The text of the document's `<t>`. */
export function textOf(input, options = {}) {
  const runs = [];
  parser(options).parse(input, runs);
  return runs.join('');
}

export async function streamedTextOf(source, options = {}) {
  const runs = [];
  await parser(options).parseStream(source, runs);
  return runs.join('');
}

/** The text, and the code and column of each warning. */
export function warnedOf(input, options = {}) {
  const warnings = [];
  const text = textOf(input, { ...options, onWarning: ({ code, column }) => warnings.push([code, column]) });
  return { text, warnings };
}

/** Stops at the text of the first `<a>`. */
export function stopEarly(source, options = {}) {
  return new XmlParser([textRule('/t/a', (_, context) => context.stop())], options).parseStream(source);
}

/** One byte for each character. */
export const bytes = (text) => Buffer.from(text, 'latin1');

export const declaration = (label, version = '1.0') => `<?xml version="${version}" encoding="${label}"?>`;

export const declared = (label, content) => bytes(`${declaration(label)}<t>${content}</t>`);

/** Chunks of `size` bytes, all in one buffer that is overwritten for each. */
export function* cut(input, size = 1) {
  const buffer = Buffer.alloc(size);
  for (let start = 0; start < input.length; start += size) {
    yield buffer.subarray(0, input.copy(buffer, 0, start, start + size));
    buffer.fill(0xff);
  }
}

function utf32(text) {
  const codes = Array.from(text, (character) => character.codePointAt(0));
  const buffer = Buffer.alloc(codes.length * 4);
  for (const [index, code] of codes.entries()) buffer.writeUInt32LE(code, index * 4);
  return buffer;
}

export const UNICODE = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};
