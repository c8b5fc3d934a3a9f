import { readFileSync } from 'node:fs';
import { format } from 'node:util';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.restoreAllMocks();
});

async function outputOf(sample) {
  const lines = [];
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', sample]);
  vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  vi.spyOn(console, 'dir').mockImplementation((object) => lines.push(format('%o', object)));
  await import(new URL(`../../samples/${sample}`, import.meta.url).href);
  return lines.join('\n');
}

it('the tweets sample prints its objects', async () => {
  expect(await outputOf('tweets/main.ts')).toMatch(/Tweet \{.*Content \{.*language: 'en'.*Author \{/s);
});

it("the guide builds the tweets sample's model", () => {
  const textOf = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  expect(textOf('docs/guide.md')).toContain(textOf('samples/tweets/model.ts'));
});

it('the SOAP sample gets a typed reply, a fault and a streamed list', async () => {
  const output = await outputOf('soap/call.ts');
  expect(output.split('\n')).toEqual([
    '9007199254740993 is underway, to Falmouth.',
    '7: There is no such parcel.',
    '9007199254740993 costs 8.40.',
    '42 costs 3.10.',
  ]);
});

it('the configuration sample changes only what it edits', async () => {
  const expected = readFileSync(new URL('../../samples/config/server.xml', import.meta.url), 'utf8')
    .replace('8080', '8443')
    .replace('    <host>old.example.org</host>\n', '')
    .replace('</set>\n', '</set>\n  <set name="zone">Europe/London</set>\n');
  expect(`${await outputOf('config/edit.ts')}\n`).toBe(expected);
});

it('the versions sample writes one object in both formats', async () => {
  const output = await outputOf('versions/upgrade.ts');
  expect(output).toContain('<arrival>2024-06-04</arrival>');
  expect(output).toContain('<booking version="1" name="Guest 12" from="04.06.2024" nights="3" extras="cot parking"/>');
});
