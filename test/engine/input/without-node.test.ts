import { afterAll, beforeAll, expect, it, vi } from 'vitest';

let reading = null;

// As in a browser: neither node:buffer nor a package can be loaded.
beforeAll(async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  vi.resetModules();
  reading = await import('./reading.js');
});

afterAll(() => vi.restoreAllMocks());

it('reads the built-in encodings with no TextDecoder for them', () => {
  const { declared, textOf, UNICODE } = reading;
  const text = 'é€😀'.repeat(10_000);
  for (const encode of Object.values(UNICODE)) expect(textOf(encode(`\uFEFF<t>${text}</t>`))).toBe(text);
  expect(textOf(declared('windows-1252', 'caf\xe9 for 3 \x80'))).toBe('café for 3 €');
  expect(textOf(declared('iso-8859-1', '\xe9\x80'), { mode: 'strict' })).toBe('é\x80');
  expect(() => textOf(declared('us-ascii', '\xe9'))).toThrow('0xE9');
});

it("reads legacy encodings with the platform's TextDecoder", () => {
  const { declared, textOf } = reading;
  const platform = vi.spyOn(TextDecoder.prototype, 'decode');
  expect(textOf(declared('Shift_JIS', '\x93\xfa'))).toBe('日');
  expect(platform.mock.contexts.map((decoder) => decoder.encoding)).toContain('shift_jis');
  expect(() => textOf(declared('euc-jp', '\xff'))).toThrow('0xFF');
});

it.each([
  ['euc-kr', '\x8c\x63', '똠'],
  ['big5', '\x88\x62', 'Ê\u0304'],
])('never misreads a character of %s that the platform may lack', async (label, content, text) => {
  const outcome = await reading.streamedTextOf(reading.declared(label, content)).catch((error) => error.code);
  expect([text, 'undecodable-bytes']).toContain(outcome);
});
