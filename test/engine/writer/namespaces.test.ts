import { describe, expect, it } from 'vitest';
import { XmlWriter } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';

function written(write) {
  const writer = new XmlWriter({ prefixes: { k: 'K' } });
  write(writer);
  while (writer.depth > 0) writer.end();
  return writer.toString();
}

describe('namespaces', () => {
  it.each([
    ['<a xmlns="A"><b><c xmlns=""/></b></a>', (w) => w.start('a', 'A').start('b').start('c', '')],
    ['<a xmlns="A"><b xmlns:ns1="A" ns1:c=""/></a>', (w) => w.start('a', 'A').start('b').attribute('c', '', 'A')],
    ['<p:a xmlns:p="A"><p:b/></p:a>', (w) => w.start('a', 'A').declare('p', 'A').start('b', 'A').declare('p', 'A')],
    ['<p:a xmlns:p="A"/>', (w) => w.start('p:a').attribute('xmlns:p', 'A')],
    ['<k:a xmlns:k="K" k:b=""/>', (w) => w.start('a', 'K').attribute('k:b', '')],
    ['<p:a xmlns:p="A" xmlns:ns1="B" ns1:b=""/>', (w) => w.start('p:a', 'A').attribute('p:b', '', 'B')],
    [
      '<p:a xmlns:p="A"><p:b xmlns:p="B" xmlns:ns1="A" ns1:c=""/></p:a>',
      (w) => w.start('p:a', 'A').start('p:b', 'B').attribute('c', '', 'A'),
    ],
    ['<a xml:lang="en"/>', (w) => w.start('a').attribute('lang', 'en', 'http://www.w3.org/XML/1998/namespace')],
    ['<a xmlns="A">T</a>', (w) => w.start('a', 'A').text(w.qualify('T', 'A'))],
    ['<a xmlns:t="B">t:T</a>', (w) => w.start('a').text(w.qualify('t:T', 'B'))],
    [
      '<a xmlns="A"><ns1:b xmlns:ns1="A" xmlns="">T</ns1:b></a>',
      (w) => w.start('a', 'A').start('b').text(w.qualify('T', '')),
    ],
  ])('are fixed up to give %s', (expected, write) => {
    expect(written(write)).toBe(expected);
  });

  it('can be asked for their prefix', () => {
    const writer = new XmlWriter().start('a', 'A').declare('p', 'B').text('');
    expect(['A', 'B', 'C'].map((uri) => writer.prefixOf(uri))).toEqual(['', 'p', undefined]);
  });

  it.each([
    ['the prefix xmlns', (w) => w.start('xmlns:a', 'A')],
    ['xml for another namespace', (w) => w.start('a').declare('xml', 'A')],
    ['another prefix for that of xml', (w) => w.start('a').declare('p', 'http://www.w3.org/XML/1998/namespace')],
    ['a prefix for no namespace', (w) => w.start('p:a', '')],
    ['a default on an element in no namespace', (w) => w.start('a', '').declare('', 'A')],
    ['a new meaning for a prefix in use', (w) => w.start('p:a', 'A').start('b').attribute('p:c', '').declare('p', 'B')],
  ])('refuse %s', (_, write) => {
    expect(errorOf(() => written(write)).code).toBe('invalid-namespace');
  });

  it.each([0, 40])('make attributes duplicates whatever their prefixes, after %i others', (others) => {
    const writer = new XmlWriter().start('a');
    for (let count = 0; count < others; count++) writer.attribute(`b${count}`, '');
    writer.attribute('p:c', '', 'A').attribute('c', '');
    expect(errorOf(() => writer.attribute('q:c', '', 'A')).code).toBe('duplicate-attribute');
  });
});
