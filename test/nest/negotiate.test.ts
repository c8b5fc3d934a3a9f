import { expect, test } from 'vitest';
import { negotiate } from '../../src/nest/negotiate.js';

const [JSON_TYPE, XML_TYPE] = ['application/json', 'application/xml'];

test.each([
  [undefined, undefined, JSON_TYPE],
  ['*/*', 'text/xml; charset=utf-8', XML_TYPE],
  ['image/png', 'application/atom+xml', XML_TYPE],
  ['application/json', XML_TYPE, JSON_TYPE],
  ['Application/XML', JSON_TYPE, XML_TYPE],
  ['text/*', undefined, 'text/xml'],
  ['application/xml, */*', undefined, XML_TYPE],
  ['application/json, text/plain, */*', XML_TYPE, JSON_TYPE],
  ['application/xml;q=0.5, application/json; q=0.4', undefined, XML_TYPE],
  ['application/json;q=0, */*', undefined, XML_TYPE],
])('Accept %s with a body of %s gives %s', (accept, body, chosen) => {
  expect(negotiate({ headers: { accept, 'content-type': body } }, [JSON_TYPE, XML_TYPE, 'text/xml'])).toBe(chosen);
});
