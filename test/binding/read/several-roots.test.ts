import { expect, test } from 'vitest';
import { XmlReader } from '../../../src/engine/index.js';
import {
  AnyElement,
  fromAnyElement,
  marshal,
  unmarshal,
  unmarshalEach,
  unmarshalElement,
  unmarshalStream,
  XmlAttr,
  XmlPath,
  XmlRoot,
} from '../../../src/index.js';
import { errorOf } from '../../support/errors.js';

@XmlRoot('result', { xmlns: 'urn:api' })
class Result {
  @XmlPath('row', [Number]) rows: number[] = [];
}

@XmlRoot('error', { matching: 'loose', preserve: true })
class Failure {
  @XmlAttr('code', Number) code = 0;
}

@XmlRoot('*')
class Other {}

const roots = [Result, Failure] as const;
const RESULT = '<result xmlns="urn:api"><row>1</row><row>2</row></result>';

test('the class whose root matches is read, and of two the first', async () => {
  expect(unmarshal(roots, RESULT)).toStrictEqual(Object.assign(new Result(), { rows: [1, 2] }));
  expect(await unmarshalStream(roots, ['<err', 'or code="5"/>'])).toBeInstanceOf(Failure);
  expect(unmarshal([Result, Other], RESULT)).toBeInstanceOf(Result);
  expect(unmarshal([Result, Other], '<x/>')).toBeInstanceOf(Other);
  expect(fromAnyElement(roots, new AnyElement('error'))).toBeInstanceOf(Failure);
});

test('each class keeps its own options', () => {
  expect(marshal(unmarshal(roots, '<ERROR code="5"><!--a--></ERROR>'))).toContain('<ERROR code="5"><!--a-->');
  expect(errorOf(() => unmarshal(roots, '<RESULT xmlns="urn:api"/>')).reason).toContain('another letter case');
});

test('any other root is an error that names the choices', () => {
  const { code, reason } = errorOf(() => unmarshal(roots, '<html/>'));
  expect([code, reason]).toEqual(['wrong-root', expect.stringContaining("'result' for Result, 'error' for Failure")]);
  expect(errorOf(() => unmarshal([], RESULT)).code).toBe('invalid-argument');
});

test('unmarshalEach gives the items of the class that has the list, and the root of any', async () => {
  const rows = [];
  for await (const row of unmarshalEach(roots, 'rows', RESULT)) rows.push(row);
  const failed = unmarshalEach(roots, 'rows', '<error code="5"/>');
  for await (const row of failed) rows.push(row);
  expect([rows, failed.root.code]).toEqual([[1, 2], 5]);
  expect(errorOf(() => unmarshalEach(roots, 'cells', RESULT)).code).toBe('invalid-argument');
});

test('unmarshalElement chooses by the name of the element', () => {
  const reader = new XmlReader(`<log><error/>${RESULT}</log>`);
  const read = [];
  for (reader.nextTag(); reader.nextTag() === 'start-tag'; ) read.push(unmarshalElement(roots, reader).constructor);
  expect(read).toEqual([Failure, Result]);
});
