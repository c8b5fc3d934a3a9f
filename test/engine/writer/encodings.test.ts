import { describe, expect, test } from 'vitest';
import { XmlWriter } from '../../../src/engine/index.js';
import { defineBinding, unmarshal, XmlPath } from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

class Note {}
const note = defineBinding(Note, { root: '*', fields: { text: XmlPath('.', String), title: XmlPath('@t', String) } });

const TEXT = 'Aé€ Привет 日本語 ｶﾅ ①～ 한국어 中文 ไทย \u0085 😀 <&>';
const write = (encoding, text) => new XmlWriter({ encoding }).element('a', text);
const hex = (bytes) => Buffer.from(bytes).toString('hex');

describe('writing in an encoding', () => {
  test.each(
    `UTF-16 UTF-16LE UTF-16BE UTF-32 UTF-32LE UTF-32BE latin1 cp1250 windows-1251 windows-1252 windows-1258 ISO-8859-2
    ISO-8859-9 latin9 ISO-8859-16 KOI8-R IBM866 macintosh TIS-620 Shift_JIS cp932 EUC-JP ISO-2022-JP GB2312 GBK GB18030
    EUC-KR cp949 Big5`.split(/\s+/),
  )('%s reads back as the same text', (encoding) => {
    const bytes = new XmlWriter({ encoding }).start('a').attribute('t', TEXT).text(TEXT).cdata(TEXT).end().toBytes();
    expect({ ...unmarshal(note, bytes, { mode: 'strict' }) }).toEqual({ text: TEXT + TEXT, title: TEXT });
  });

  test.each([
    ['cp1251', 'windows-1251', 'Да', 'c4e0'],
    ['windows-1252', 'windows-1252', '€', '80'],
    ['sjis', 'Shift_JIS', '日本', '93fa967b'],
    ['cp932', 'Windows-31J', '①', '8740'],
    ['iso-2022-jp', 'ISO-2022-JP', '日本', '1b2442467c4b5c1b2842'],
    ['gb18030', 'GB18030', '😀', '9439fc36'],
  ])('%s is declared as %s, and gives its own bytes', (label, name, text, bytes) => {
    expect(write(label, text).toString()).toBe(`<?xml version="1.0" encoding="${name}"?><a>${text}</a>`);
    expect(hex(write(label, text).toBytes())).toContain(`3e${bytes}3c`);
  });

  test.each([
    ['windows-1251', 'é'],
    ['Shift_JIS', '①'],
    ['Shift_JIS', '～'],
    ['ISO-8859-9', '€'],
    ['GB2312', '國'],
    ['EUC-KR', '똠'],
  ])('%s writes %s as a reference, since not every reader has it', (label, text) => {
    expect(write(label, text).toString()).toMatch(/<a>&#\w+;<\/a>/);
  });

  test('names and comments hold what the encoding has, and refuse the rest', () => {
    const writer = new XmlWriter({ encoding: 'windows-1251' }).start('Файл').comment('да');
    expect(errorOf(() => writer.start('日本')).code).toBe('invalid-character');
    expect(writer.end().toString()).toContain('<Файл><!--да--></Файл>');
  });

  test('ISO-2022-JP keeps its state from one chunk to the next', () => {
    const writer = new XmlWriter({ encoding: 'ISO-2022-JP' }).start('a').attribute('t', '');
    const chunks = [writer.text('日').take(), writer.text('本').take(), writer.end().finish().take()];
    expect(unmarshal(note, Buffer.concat(chunks), { mode: 'strict' }).text).toBe('日本');
  });

  test.each(['UTF-7', 'IBM037', 'klingon'])('%s is refused', (encoding) => {
    expect(errorOf(() => new XmlWriter({ encoding })).code).toBe('unknown-encoding');
  });
});
