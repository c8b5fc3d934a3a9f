import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textRule, XmlError, XmlParser } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';
import { bytes, cut, declaration, declared, streamedTextOf, textOf, UNICODE, warnedOf } from './reading.js';

const served = (body, charset) => new Response(body, { headers: { 'content-type': `text/xml; charset=${charset}` } });

describe('the order of evidence', () => {
  const input = declared('windows-1252', '\xe1');

  it('is the mark, the option, the charset, the declaration', async () => {
    expect(textOf(input)).toBe('á');
    expect(await streamedTextOf(served(input, 'iso-8859-7'))).toBe('α');
    expect(await streamedTextOf(served(input, 'iso-8859-7'), { encoding: 'cp1251' })).toBe('б');
    const marked = served(Buffer.from(`\uFEFF${declaration('latin1')}<t>é</t>`), 'iso-8859-7');
    expect(await streamedTextOf(marked, { encoding: 'cp1251', mode: 'strict' })).toBe('é');
  });

  it('does not consult a label that is overruled', () => {
    expect(textOf(declared('x-unheard-of', '\xe1'), { encoding: 'latin1', mode: 'strict' })).toBe('á');
  });

  it('falls back past unknown labels in recovery', async () => {
    expect(await streamedTextOf(served(input, 'nonesuch'), { encoding: 'other', mode: 'recover' })).toBe('á');
    expect(warnedOf(declared('nonesuch', '\xc3\xa9'), { mode: 'recover' })).toEqual({
      text: 'é',
      warnings: [['unknown-encoding', 30]],
    });
  });
});

describe('a label that the bytes contradict', () => {
  const document = (label) => `${declaration(label)}<t>é</t>`;

  it.each([
    ['UTF-16 declared on 8-bit bytes', Buffer.from(document('utf-16')), 30],
    ['Latin-1 declared after a UTF-8 mark', Buffer.from(`\uFEFF${document('iso-8859-1')}`), 30],
    ['UTF-8 declared after a UTF-16 mark', UNICODE['UTF-16BE'](`\uFEFF${document('utf-8')}`), 30],
    ['UTF-8 declared in UTF-16', UNICODE['UTF-16LE'](document('utf-8')), 30],
    ['the other byte order', UNICODE['UTF-16LE'](document('UTF-16BE')), 30],
    ['UTF-16 declared in UTF-32', UNICODE['UTF-32BE'](document('UTF-16')), 30],
    ['UTF-16 with neither mark nor label', UNICODE['UTF-16BE']('\n<t>é</t>'), 1],
  ])('is a slip: %s', (_, input, column) => {
    expect(warnedOf(input)).toEqual({ text: 'é', warnings: [['encoding-mismatch', column]] });
    expect(errorOf(() => textOf(input, { mode: 'strict' }))).toMatchObject({ code: 'encoding-mismatch', column });
  });

  it('gives way to the next label', async () => {
    expect(await streamedTextOf(served(declared('koi8-r', '\xed'), 'utf-16'))).toBe('М');
  });

  it.each(['UTF-16LE', 'UTF-16BE'])('is not seen in unmarked %s whose root has a name beyond Latin-1', (name) => {
    const runs = [];
    const options = { encoding: 'utf-16', mode: 'strict' };
    new XmlParser([textRule('/名', (text) => runs.push(text))], options).parse(UNICODE[name]('<名>é</名>'));
    expect(runs).toEqual(['é']);
  });
});

describe('the declaration', () => {
  const russian = `${declaration('koi8-r')}<t>\xed</t>`;

  it('is found behind blanks, and in any spacing', () => {
    expect(textOf(bytes(`${'\r\n'.repeat(1000)}${russian}`))).toBe('М');
    expect(textOf(bytes("<?xml\tversion = '1.0'\n encoding = 'koi8-r' ?><t>\xed</t>"))).toBe('М');
  });

  it.each(['Notice: cache is cold\n', '<!-- made at 3 > 2 -->\n'])('is found in recovery behind %j', async (junk) => {
    expect(await streamedTextOf(cut(bytes(junk + russian)), { mode: 'recover' })).toBe('М');
  });

  it('is not one that a well-formed document quotes', () => {
    const quoted = declaration('koi8-r');
    expect(textOf(Buffer.from(`<!--${quoted}--><t>é</t>`), { mode: 'recover' })).toBe('é');
    expect(textOf(Buffer.from(`\n<t><![CDATA[${quoted}]]>é</t>`), { mode: 'recover' })).toBe(`${quoted}é`);
    expect(textOf(Buffer.from('<?xml-stylesheet encoding="koi8-r"?><t>é</t>'), { mode: 'recover' })).toBe('é');
  });

  it('is refused, not passed over, if it outruns the look-ahead', () => {
    const input = bytes(russian.replace(' encoding', `${' '.repeat(5000)}encoding`));
    expect(errorOf(() => textOf(input)).reason).toContain('does not end within');
    expect(textOf(input, { encoding: 'koi8-r' })).toBe('М');
  });

  it.each(['', '\uFEFF', declaration('koi8-r')])('holds nothing back after %j', async (prolog) => {
    const runs = [];
    function* source() {
      yield* cut(Buffer.from(`${prolog}<t><a>1</a>`));
      runs.push('asked for more');
      yield '</t>';
    }
    await new XmlParser([textRule('/t/a', (text) => runs.push(text))], { mode: 'recover' }).parseStream(source());
    expect(runs).toEqual(['1', 'asked for more']);
  });
});

describe('what cannot be read is named', () => {
  it.each([
    ['gzip', gzipSync('<t/>'), 'undecodable-bytes'],
    ['zlib', deflateSync('<t/>'), 'undecodable-bytes'],
    ['zip', bytes('PK\x03\x04\x14\x00'), 'undecodable-bytes'],
    ['EBCDIC', bytes('\x4c\x6f\xa7\x94\x93\x40'), 'unknown-encoding'],
    ['EBCDIC', declared('IBM037', ''), 'unknown-encoding'],
    ['UTF-7', declared('UTF-7', '+ADw-'), 'unknown-encoding'],
    ['mixed byte order', bytes('\0\0<\0\0\0t\0'), 'unknown-encoding'],
    ['Remove the mark', bytes('\xfe\xff<?xml version="1.0"?><t/>'), 'encoding-mismatch'],
  ])('in every mode: %s', (cause, input, code) => {
    const error = errorOf(() => textOf(input, { mode: 'recover' }));
    expect(error).toMatchObject({ code, line: 1, reason: expect.stringContaining(cause) });
  });

  it('with the label and who gave it', () => {
    expect(errorOf(() => textOf(declared('klingon', ''))).reason).toContain('declaration says "klingon"');
    expect(errorOf(() => textOf(bytes('<t/>'), { encoding: 'klingon' })).reason).toContain('option says "klingon"');
    expect(errorOf(() => textOf(bytes('<t/>'), { encoding: 1252 })).code).toBe('invalid-argument');
  });
});

it('gives the same text, warnings and error wherever the bytes are cut', async () => {
  const labels = 'utf-8 UTF-16 latin1 ascii sjis gb18030 big5 euc-jp iso-2022-jp cp1253 nonesuch'.split(' ');
  const prolog = fc.tuple(
    fc.constantFrom('', '', '\uFEFF', '\n ', 'junk', '<!--c-->'),
    fc.constantFrom(
      '',
      '<?xml version="1.0"?>',
      "<?xml version='1.0' encoding=big5?>",
      ...labels.map((label) => declaration(label)),
    ),
  );
  const content = fc.array(fc.constantFrom(...'a0 \x81\x84\xa4\xd8\xdc\xff'.split(''), '\x1b$B', '\x1b(B', '\xc3\xa9'));
  const encoder = fc.constantFrom(UNICODE['UTF-8'], UNICODE['UTF-8'], ...Object.values(UNICODE));
  const options = fc.record({
    mode: fc.constantFrom('strict', 'tolerant', 'recover'),
    encoding: fc.option(fc.constantFrom(...labels), { nil: undefined, freq: 2 }),
  });
  const outcome = async (source, given) => {
    const seen = [];
    const note = ({ code, line, column }) => seen.push([code, line, column]);
    try {
      seen.push(await streamedTextOf(source, { ...given, onWarning: note }));
    } catch (error) {
      expect(error).toBeInstanceOf(XmlError);
      note(error);
    }
    return seen;
  };
  const size = fc.integer({ min: 1, max: 9 });
  const property = fc.asyncProperty(prolog, content, encoder, options, size, async (head, body, encode, given, n) => {
    const input = Buffer.concat([encode(`${head.join('')}<t>`), bytes(body.join('')), encode('</t>')]);
    expect(await outcome(cut(input, n), given)).toEqual(await outcome(input, given));
  });
  await fc.assert(property, { seed: 7303, numRuns: 1000 });
});
