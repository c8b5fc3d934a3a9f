import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { generate } from 'xmlbind/codegen';
import { schema } from './constructs.js';
import { temporaryFolder, writeFiles } from './project.js';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** The lines of every generated file, each with its file's name. */
async function linesOf(xsd, options = {}) {
  writeFiles(folder, { 'main.xsd': schema(xsd) });
  const out = join(folder, 'src/out');
  await generate(join(folder, 'main.xsd'), { out, ...options });
  return readdirSync(out).flatMap((name) =>
    readFileSync(join(out, name), 'utf8')
      .split('\n')
      .map((line) => `${name}: ${line}`),
  );
}

describe('a small change to a large schema', () => {
  const nameOf = (index) => `${'ABCDEFGH'[index % 8]}${index}`;
  const element = (index) => `<xs:element name="e${index}" type="${nameOf(index % 200)}" minOccurs="0"/>`;
  const large = (added = '') =>
    Array.from({ length: 200 }, (_, index) => {
      const elements = element(index * 7 + 1) + element(index * 7 + 2) + (index === 3 ? added : '');
      return `<xs:complexType name="${nameOf(index)}"><xs:sequence>${elements}</xs:sequence></xs:complexType>`;
    }).join('');

  it.each([
    ['a value', '<xs:element name="added" type="xs:int"/>'],
    ['a type that exists', element(190)],
    ['a new type', '<xs:element name="added"><xs:complexType/></xs:element>'],
  ])('moves nothing when it adds an element of %s', async (_, added) => {
    const withoutImports = (lines) => lines.filter((line) => /@|class/.test(line));
    const [before, after] = [withoutImports(await linesOf(large())), withoutImports(await linesOf(large(added)))];
    expect(new Set(before.map((line) => line.split(':')[0])).size).toBeGreaterThan(8);
    expect(after.length - before.length).toBeLessThan(4);
    let next = 0;
    for (const line of after) if (line === before[next]) next++;
    expect(next).toBe(before.length);
  });
});

describe('a configuration', () => {
  const XSD = `<xs:element name="order"><xs:complexType><xs:sequence><xs:element name="net" type="xs:decimal"/>
    <xs:element name="line"><xs:complexType/></xs:element></xs:sequence></xs:complexType></xs:element>`;

  it('names modules from where its file is', async () => {
    writeFiles(folder, { 'xmlbind.json': '\uFEFF{ "converters": { "xs:decimal": "./src/money.js#xs" } }' });
    const code = (await linesOf(XSD, { config: join(folder, 'xmlbind.json') })).join('\n');
    expect(code).toContain("import { xs as xsConverter } from '../money.js';");
    expect(code).toContain('readAs(xs.decimal, xsConverter)) net!: ValueOf<typeof xsConverter>;');
  });

  it.each([
    [{ names: { Order: 'Sale', 'Sale.net': 'key' } }, 'Did you mean "Order.net"?'],
    [{ names: { Ordr: 'X' } }, 'Did you mean "Order"?'],
    [{ names: { Line: 'Order' } }, 'The name Order is taken'],
    [{ names: { Line: 'a; b()' } }, 'is not an identifier'],
    [{ names: { 'Order.net': 'line' } }, 'has a member line already'],
    [{ converters: { Line: 'Number' } }, 'holds no text'],
    [{ converters: { 'xs:decimel': 'Number' } }, 'has no type'],
    [{ converters: { 'xs:decimal': 'Decimal' } }, './module.js#export'],
    [{ name: {} }, 'no section "name"'],
  ])('is refused if it is %j', async (config, reason) => {
    await expect(linesOf(XSD, { config })).rejects.toThrow(reason);
  });
});
