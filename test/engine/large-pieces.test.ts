import { afterEach, describe, expect, it, vi } from 'vitest';
import { textRule, XmlParser } from '../../src/engine/index.js';
import { Store } from '../../src/engine/text/store.js';

afterEach(() => vi.unstubAllGlobals());

it.each([
  ['with Buffer', Buffer],
  ['without Buffer', undefined],
])('a search %s stays within its range', (_, buffer) => {
  const bytes = new TextEncoder().encode('-->é-x--y-->z-->');
  vi.stubGlobal('Buffer', buffer);
  const store = new Store(new ArrayBuffer(64));
  vi.unstubAllGlobals();
  store.bytes.set(bytes);
  expect([13, 12].map((end) => store.indexOf('-->', 1, end))).toEqual([10, -1]);
});

describe.each(['scanner', 'saxes'])('%s', (tokenizer) => {
  const textsOf = (path, xml) => {
    const found = [];
    const rule = textRule(path, (text) => found.push(text), { content: 'own' });
    new XmlParser([rule], { tokenizer }).parse(xml);
    return found;
  };

  it('finds the end of a comment or an instruction of any length', () => {
    for (let size = 120; size < 140; size++) {
      const body = 'x'.repeat(size);
      expect(textsOf('/a', `<a>1<!--${body}-->2<?p ${body}?>3<!--${body}--></a>`)).toEqual(['123']);
    }
  });

  it('expands a long entity outside ASCII', () => {
    const long = 'é😀x'.repeat(200);
    expect(textsOf('/a', `<!DOCTYPE a [<!ENTITY e "${long}">]><a>1&e;${long}&amp;</a>`)).toEqual([`1${long}${long}&`]);
  });

  it('keeps a prefix in scope, and forgets those that have ended, while many come and go', () => {
    const many = Array.from({ length: 300 }, (_, n) => `<p${n}:b xmlns:p${n}="urn:${n}"/>`).join('');
    expect(textsOf('/a/*:c', `<a xmlns:k="urn:k">${many}<k:c>kept</k:c></a>`)).toEqual(['kept']);
    expect(() => textsOf('/a', `<a>${many}<p299:c/></a>`)).toThrow('p299');
  });
});
