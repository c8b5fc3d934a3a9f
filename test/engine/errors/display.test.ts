import { expect, it } from 'vitest';
import { unmarshal, XmlPath } from 'xmlbind';
import { errorOf } from '../../support/errors.js';
import { bindFields } from '../../support/models.js';

const type = bindFields({ n: XmlPath('.//n', [Number]) });
const hasControls = (text) => /\p{Cc}/u.test(text.replaceAll('\n', ''));

it.each([
  ['a namespace', '<?xml version="1.1"?><r xmlns="u&#x1B;[31m"/>'],
  ['a value', '<?xml version="1.1"?><r><n>&#x1B;&#x9B;&#xD;</n></r>'],
  ['an excerpt', '<r>\u009b31m</x>'],
  ['an encoding', '<?xml version="1.0" encoding="\u009b"?><r/>'],
  ['a system identifier', '<!DOCTYPE r [<!ENTITY e SYSTEM "\u009b">]><r><n>&e;</n></r>'],
])('shows no control character of %s', (_, xml) => {
  expect(hasControls(errorOf(() => unmarshal(type, Buffer.from(xml))).message)).toBe(false);
});

it('keeps errors and warnings short, whatever the names, the depth and the value', () => {
  const name = 'a'.repeat(5000);
  const xml = `<r>${`<${name}>`.repeat(50)}<n>${name}</n>${`</${name}>`.repeat(50)}</r>`;
  const warnings = [];
  unmarshal(type, xml, { onError: 'warn', onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toHaveLength(1);
  expect(JSON.stringify(warnings).length).toBeLessThan(2000);
  expect(errorOf(() => unmarshal(type, xml)).message.length).toBeLessThan(2000);
});
