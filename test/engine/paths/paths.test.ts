import { describe, expect, test } from 'vitest';
import { attributeRule, tagRule, XmlParser } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';

/** The ids of the elements that a path matches. */
function ids(path, xml, options) {
  const found = [];
  new XmlParser([attributeRule(path, ['id'], (_, id) => found.push(id))], options).parse(xml);
  return found.join(' ');
}

const PLAIN = `<r id="r"><a id="1" x="v"><b id="2"><a id="3"><b id="4"/></a></b></a>
  <c id="5"/><a id="6" x="w"/><a id="7"/><a id="8" x="v"/></r>`;

test.each([
  ['/r/a', '1 6 7 8'],
  ['/r/a/b', '2'],
  ['/*/*', '1 5 6 7 8'],
  ['//a', '1 3 6 7 8'],
  ['//r', 'r'],
  ['/r//b', '2 4'],
  ['//a//b', '2 4'],
  ['//a//a', '3'],
  ['/r/a[@x]', '1 6 8'],
  ['/r/a[@x="v"]', '1 8'],
  ["/r/a[ @x = 'w' ]", '6'],
  ['/r/a[@x!="v"]', '6'],
  ['/r/a[2]', '6'],
  ['/r/*[2]', '5'],
  ['//a[1]', '1 3'],
  ['/r/a[@x="v"][2]', '8'],
  ['/r/a[2][@x="v"]', ''],
  ['/r/c | /r/a/b', '2 5'],
  ['/r/c|/r/*[2]', '5'],
  ['/a', ''],
])('%s matches the elements "%s"', (path, expected) => expect(ids(path, PLAIN)).toBe(expected));

describe('namespaces', () => {
  const xml = `<r xmlns="http://a/x" xmlns:q="urn:b"><e id="1"/><q:e id="2" q:k=""/><e id="3" xmlns=""/>
    <e id="4" xmlns="urn:b" xml:lang="en"/><e id="5"/></r>`;
  const options = { xmlns: 'http://a/x', prefixes: { p: 'urn:b' } };

  test.each([
    ['/r/e', '1 5'],
    ['/r/p:e', '2 4'],
    ['/r/[]e', '3'],
    ['/[http://a/x]r/[urn:b]e[@p:k]', '2'],
    ['/r/*:e', '1 2 3 4 5'],
    ['/r/p:*', '2 4'],
    ['/r/*[@xml:lang]', '4'],
    ['/r/*[@k]', ''],
  ])('%s matches by URI', (path, expected) => expect(ids(path, xml, options)).toBe(expected));

  test('without namespaces, names match as they are written', () => {
    expect(ids('/r/q:e', xml, { namespaces: false })).toBe('2');
    expect(ids('/r/e[@xmlns]', xml, { namespaces: false })).toBe('3 4');
    expect(ids('/u:r', '<u:r id="1"/>', { namespaces: false })).toBe('1');
  });

  test('loose matching ignores letter case and small differences in URIs', () => {
    const sloppy = '<R xmlns="HTTPS://a/x/"><E ID="1"/><e id="2" xmlns="urn:other"/></R>';
    expect(ids('/r/e', sloppy, { ...options, matching: 'loose' })).toBe('1');
    expect(ids('/r/*:E[2]|/r/e', sloppy, { ...options, matching: 'loose' })).toBe('1 2');
    expect(ids('/r/e', sloppy, options)).toBe('');
  });

  test('an alias reads one namespace as another', () => {
    expect(ids('/r/e', xml, { ...options, aliases: { 'urn:b': 'http://a/x' } })).toBe('1 2 4 5');
    expect(ids('/r/[]e', xml, { ...options, aliases: { 'urn:b': '' } })).toBe('2 3 4');
    expect(ids('/r/e', '<r><e id="1"/></r>', { ...options, aliases: { '': 'http://a/x' } })).toBe('1');
  });
});

test('names with the same hash do not match each other', () => {
  // "Aa" and "BB" collide in the scanner's hash, "an" and "c0" in the automaton's too.
  const xml = '<r><Aa id="1"/><BB id="2"/><an id="3"/><c0 id="4"/><AaAa id="5"/><BBAa id="6"/><AaBB id="7"/></r>';
  expect(['BB', 'an', 'c0', 'AaBB'].map((name) => ids(`/r/${name}`, xml))).toEqual(['2', '3', '4', '7']);
  expect(errorOf(() => ids('/r', '<Aa></BB>')).code).toBe('mismatched-tag');
});

test.each([
  ['', /empty/],
  ['/r/a/', /character 5: it ends with a slash/],
  ['/', /ends with a slash/],
  ['r/a', /Write '\/r\/a'/],
  ['/r/p:a', /character 4: the prefix "p" is not declared/],
  ['/r/a[0]', /counted from 1/],
  ['/r/a[@x=v]', /value in quotes/],
  ['/r/a[@x', /expected "]"/],
  ['/r/../a', /character 4/],
  ['/r/text()', /no functions/],
  ['/r/[urn:a', /not closed/],
  ['/r|', /expected an element name/],
])('the path %j is refused with its place', (path, message) => {
  const error = errorOf(() => new XmlParser([tagRule(path, () => {})]));
  expect(error.code).toBe('invalid-path');
  expect(error.message).toMatch(message);
});
