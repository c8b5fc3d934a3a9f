import { describe, expect, it } from 'vitest';
import { errorOf, rejectionOf } from '../../support/errors.js';
import { bytes, cut, declaration, declared, streamedTextOf, textOf, UNICODE, warnedOf } from './reading.js';

const TEXT = 'é€😀\uFFFD\uFEFF';

describe.each(Object.entries(UNICODE))('%s', (name, encode) => {
  it.each([
    ['a mark', '\uFEFF'],
    ['a declaration', declaration(name.toLowerCase())],
    ['a mark and a declaration that leaves the order open', `\uFEFF${declaration(name.replace(/[LB]E/, ''))}`],
  ])('is known by %s, whole and a byte at a time', async (_, prolog) => {
    const input = encode(`${prolog}<t>${TEXT}</t>`);
    expect(textOf(input, { mode: 'strict' })).toBe(TEXT);
    expect(await streamedTextOf(cut(input), { mode: 'strict' })).toBe(TEXT);
  });

  it('is read across many chunks, from an odd address', () => {
    const text = TEXT.repeat(20_000);
    expect(textOf(Buffer.concat([bytes(' '), encode(`\uFEFF<t>${text}</t>`)]).subarray(1))).toBe(text);
  });
});

describe('a string', () => {
  it('may start with a mark', async () => {
    expect(textOf('\uFEFF<t>ok</t>', { mode: 'strict' })).toBe('ok');
    expect(await streamedTextOf(['', '\uFEFF', '<t>', '\uFEFF</t>'])).toBe('\uFEFF');
  });

  it.each(['ISO-8859-1', 'UTF-16', 'x-unheard-of'])('is not decoded again for declaring %s', (label) => {
    expect(textOf(`${declaration(label)}<t>café</t>`, { mode: 'strict' })).toBe('café');
  });

  it('may be cut between surrogates', async () => {
    expect(await streamedTextOf('<t>é€😀</t>'.split(''))).toBe('é€😀');
  });
});

describe('legacy encodings', () => {
  it.each([
    ['ISO-8859-1', 'caf\xe9', 'café'],
    ['Latin-1', '\x80 \x93a\x94', '€ “a”'],
    ['CP1252', '\x80\x81\x9f\xff', '€\x81Ÿÿ'],
    ['ISO8859_15', '\xa4', '€'],
    ['iso-8859-16', '\xaa\xfe', 'Șț'],
    ['Cp1251', '\xcc\xe8\xf0', 'Мир'],
    ['KOI8-R', '\xed\xc9\xd2', 'Мир'],
    ['MacRoman', '\x8e', 'é'],
    ['x-user-defined', '\x80', '\uF780'],
    ['Shift_JIS', '\x93\xfa\x95\x5c\xb1', '日表ｱ'],
    ['cp932', '\x87\x40', '①'],
    ['EUC-JP', '\xc6\xfc\x8f\xb0\xa1', '日丂'],
    ['ISO-2022-JP', '\x1b$B<!F|\x1b(B', '次日'],
    ['GB2312', '\xd6\xd0\x80', '中€'],
    ['GB18030', '\x94\x39\xfc\x36\x84\x31\xa4\x37', '😀\uFFFD'],
    ['Big5', '\xa4\xa4\x88\x62', '中Ê\u0304'],
    ['EUC-KR', '\xc7\xd1\x8c\x63', '한똠'],
  ])('reads %s, whole and a byte at a time', async (label, content, text) => {
    expect(textOf(declared(label, `${content} `.repeat(2000)))).toBe(`${text} `.repeat(2000));
    expect(await streamedTextOf(cut(declared(label, content)))).toBe(text);
  });

  it('reads every WHATWG label as that standard does', async () => {
    const { TextDecoder } = await import('@exodus/bytes/encoding.js');
    const table = new URL('../../../node_modules/@exodus/bytes/fallback/encoding.labels.js', import.meta.url);
    const { replacement, ...encodings } = (await import(table.href)).default;
    const labels = Object.entries(encodings).flat(2);
    expect(labels.length).toBeGreaterThan(200);
    const high = Buffer.from(Array.from({ length: 96 }, (_, index) => 0xa0 + index));
    for (const label of labels) {
      const decoder = new TextDecoder(label);
      const encode = UNICODE[decoder.encoding.toUpperCase()];
      const content = /ascii|ansi_x3/.test(label) ? bytes('a') : high;
      const input = encode ? encode('<t>é</t>') : Buffer.concat([bytes('<t>'), content, bytes(' </t>')]);
      const text = textOf(input, { encoding: label.toUpperCase(), mode: 'recover' });
      expect(`<t>${text}</t>`, label).toBe(decoder.decode(input));
    }
    for (const encoding of replacement) {
      expect(errorOf(() => textOf(bytes('<t/>'), { encoding, mode: 'recover' })).reason).toContain('hide markup');
    }
  });

  it('takes ISO-8859-1 to the letter in strict mode and in XML 1.1', () => {
    expect(textOf(declared('ISO-8859-1', '\x85\xe9'))).toBe('…é');
    expect(textOf(declared('ISO-8859-1', '\x85\xe9'), { mode: 'strict' })).toBe('\x85é');
    expect(textOf(declared('windows-1252', '\x85\xe9'), { mode: 'strict' })).toBe('…é');
    expect(textOf(bytes(`${declaration('ISO-8859-1', '1.1')}<t>a\x85b</t>`))).toBe('a\nb');
    expect(textOf(bytes('<?xml version="1.1"?><t>a\x85b</t>'), { encoding: 'latin1' })).toBe('a\nb');
  });
});

describe('undecodable bytes', () => {
  const wide = (name, bad) => Buffer.concat([UNICODE[name]('\uFEFF<t>\nab'), bytes(bad), UNICODE[name]('z</t>')]);

  it.each([
    ['UTF-8', bytes('<t>\nab\xe9z</t>'), '0xE9', 'é'],
    ['UTF-16LE', wide('UTF-16LE', '\x3d\xd8'), '0x3D 0xD8', '\uFFFD'],
    ['UTF-16BE', wide('UTF-16BE', '\xdc\x00'), '0xDC 0x00', '\uFFFD'],
    ['UTF-32BE', wide('UTF-32BE', '\x00\x11\x00\x00'), '0x00 0x11 0x00 0x00', '\uFFFD'],
    ['UTF-32LE', wide('UTF-32LE', '\x00\xd8\x00\x00'), '0x00 0xD8 0x00 0x00', '\uFFFD'],
    ['US-ASCII', declared('us-ascii', '\nab\xc3\xa9\xe9z'), '0xC3', 'éé'],
    ['windows-1253', declared('windows-1253', '\nab\xd2z'), '0xD2', '\uFFFD'],
    ['shift_jis', declared('Shift_JIS', '\na\x93\xfa\x93 z'), '0x93 0x20', '\uFFFD '],
    ['gb18030', declared('gb18030', '\na\x84\x31\xa4\x37\xffz'), '0xFF', '\uFFFD'],
    ['iso-2022-jp', declared('iso-2022-jp', '\na\x1b$BF|\x2f\x21\x1b(Bz'), '0x2F 0x21', '\uFFFD'],
  ])('in %s are named where they are, and recovery reads on', async (name, input, shown, repaired) => {
    for (const error of [errorOf(() => textOf(input)), await rejectionOf(streamedTextOf(cut(input)))]) {
      expect(error).toMatchObject({ code: 'undecodable-bytes', line: 2, column: 3 });
      expect(error.reason).toMatch(new RegExp(`bytes? ${shown} .* in ${name}.*encoding\`? option`));
    }
    const { text, warnings } = warnedOf(input, { mode: 'recover' });
    expect(text.slice(3)).toBe(`${repaired}z`);
    expect(warnings[0]).toEqual(['undecodable-bytes', 3]);
  });

  it('are found deep in a large document', () => {
    const input = declared('euc-kr', `${'\xc7\xd1'.repeat(50_000)}\xff`);
    const column = declaration('euc-kr').length + '<t>'.length + 50_001;
    expect(errorOf(() => textOf(input))).toMatchObject({ code: 'undecodable-bytes', column });
  });

  it.each([
    ['UTF-16', Buffer.concat([UNICODE['UTF-16LE']('\uFEFF<t/>'), bytes('\n')])],
    ['Big5', bytes(`${declaration('big5')}<t/>\xa4`)],
  ])('include a last character of %s that is cut short', (_, input) => {
    expect(errorOf(() => textOf(input)).code).toBe('undecodable-bytes');
  });
});
