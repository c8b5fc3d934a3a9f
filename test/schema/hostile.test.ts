import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { loadSchema } from 'xmlbind/schema';
import { rejectionOf } from '../support/errors.js';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const load = (body) => loadSchema({ name: 'a.xsd', content: xsd(body) });

it.each(['TOKEN=private', '<private key="private"/>', '<a>private & b</a>', '{"a":"private"}'])(
  'does not show %j, which a schema includes',
  async (content) => {
    const folder = mkdtempSync(join(tmpdir(), 'xmlbind-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'other'), content);
    writeFileSync(join(folder, 'a.xsd'), xsd('<xs:include schemaLocation="other"/>'));
    const error = await rejectionOf(loadSchema(join(folder, 'a.xsd')));
    expect(
      inspect(error)
        .replaceAll(folder, '')
        .replace(/^\s+at .*/gm, ''),
    ).not.toContain('private');
  },
);

it('reports a reference once for a value that repeats it', async () => {
  const schema = await load('<xs:element name="r" type="xs:IDREFS"/>');
  expect(schema.validate('<r>a b a a</r>').map(({ code }) => code)).toEqual(Array(2).fill('dangling-reference'));
});

it('does not let keys that lie in each other multiply a document', async () => {
  const schema = await load(`<xs:element name="v">
    <xs:complexType><xs:sequence><xs:any processContents="lax" maxOccurs="unbounded"/></xs:sequence></xs:complexType>
    <xs:unique name="u"><xs:selector xpath=".//b"/><xs:field xpath="@id"/></xs:unique></xs:element>`);
  const nested = (count) => `${'<v>'.repeat(500)}${'<b/>'.repeat(count)}${'</v>'.repeat(500)}`;
  expect(schema.validate(nested(10))).toEqual([]);
  expect(schema.validate(nested(30_000))).toMatchObject([{ code: 'limit-exceeded' }]);
});
