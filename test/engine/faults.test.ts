import { describe, expect, test } from 'vitest';
import { textRule, XmlParser } from 'xmlbind/engine';
import { errorOf } from '../support/errors.js';
import { bytesOf, cut, eventsOf, outcomeOf } from '../support/events.js';

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** The root element as recovery reads it, written out again. */
function recovered(input, options) {
  let xml;
  const parser = new XmlParser([textRule('/*', (text) => (xml = text), { content: 'outer' })], {
    mode: 'recover',
    ...options,
  });
  parser.parse(input);
  return xml;
}

describe.each([
  ['an HTML entity', '<t>d&eacute;j&agrave;</t>', 'undefined-entity', 5, '<t>déjà</t>'],
  ['a rare HTML entity', '<t a="&rarr;">&NotEqualTilde;</t>', 'undefined-entity', 7, '<t a="→">≂̸</t>'],
  ['an unknown entity', '<t>&nope;</t>', 'undefined-entity', 4, '<t>&amp;nope;</t>'],
  ['a bare ampersand', '<r><t>R&D</t><u>x;y</u></r>', 'invalid-reference', 8, '<r><t>R&amp;D</t><u>x;y</u></r>'],
  ['an ampersand in a value', '<t a="?x=1&y=2"/>', 'invalid-reference', 11, '<t a="?x=1&amp;y=2"/>'],
  ['a bare less-than', '<t>1 < 2 <3</t>', 'invalid-markup', 6, '<t>1 &lt; 2 &lt;3</t>'],
  ['prose like a tag', '<t>a<b and c</t>', 'invalid-attribute', 8, '<t>a&lt;b and c</t>'],
  ['an address in brackets', '<t><jo@x.org</t>', 'invalid-attribute', 7, '<t>&lt;jo@x.org</t>'],
  ['a less-than in a value', '<t a="1<2"/>', 'invalid-attribute', 8, '<t a="1&lt;2"/>'],
  ['a control character', '<t>a\x01b\fc</t>', 'invalid-character', 5, '<t>ab c</t>'],
  ['a reference to one', '<t>a&#1;b</t>', 'invalid-character', 5, '<t>ab</t>'],
  ['a lone surrogate', '<t>a\ud83db</t>', 'invalid-character', 5, '<t>ab</t>'],
  ['references to surrogates', '<t>&#55357;&#56832;</t>', 'invalid-character', 4, '<t>😀</t>'],
  ['a reference to half a pair', '<t>a&#xDE00;b</t>', 'invalid-character', 5, '<t>a\ufffdb</t>'],
  ['a reference beyond Unicode', '<t>a&#9999999;b</t>', 'invalid-character', 5, '<t>a\ufffdb</t>'],
  ['legacy bytes', latin1('<t>caf\xe9 \x80</t>'), 'undecodable-bytes', 7, '<t>café €</t>'],
  ['an undeclared prefix', '<p:t/>', 'undeclared-prefix', 1, '<p:t xmlns:p="urn:undeclared:p"/>'],
  ['unquoted values', '<t a=1 b=x/y c=2/>', 'invalid-attribute', 6, '<t a="1" b="x/y" c="2"/>'],
  ['no value', '<t a="1" b/>', 'invalid-attribute', 10, '<t a="1" b=""/>'],
  ['no space', '<t a="1"b="2"/>', 'invalid-attribute', 9, '<t a="1" b="2"/>'],
  ['quotes in a value', '<t a="a "b" c"/>', 'invalid-attribute', 10, '<t a="a &quot;b&quot; c"/>'],
  ['no closing quote', '<r><t a="1>x</t><u b="2"/></r>', 'invalid-attribute', 13, '<r><t a="1">x</t><u b="2"/></r>'],
  ['a repeated attribute', '<t a="1" a="2"/>', 'duplicate-attribute', 10, '<t a="1"/>'],
  ['an unclosed tag', '<r><t>a<br>b</t>c</r>', 'mismatched-tag', 13, '<r><t>a<br>b</br></t>c</r>'],
  ['a stray end tag', '<t>a</p>b</t>', 'mismatched-tag', 5, '<t>ab</t>'],
  ['an end tag in other case', '<r><t>a</T>b</r>', 'mismatched-tag', 8, '<r><t>a</t>b</r>'],
  ['the end of CDATA', '<t>a]]></t>', 'invalid-markup', 5, '<t>a]]&gt;</t>'],
  ['dashes in a comment', '<t><!-- a -- b --->c</t>', 'invalid-markup', 11, '<t><!-- a -- b --->c</t>'],
  ['an unclosed DOCTYPE', '<!DOCTYPE t [<!ENTITY e "a"><t>&e;</t>', 'truncated', 29, '<t>a</t>'],
  ['junk before the root', 'Oops <?xml version="1.0"?><t>a</t>', 'outside-root', 1, '<t>a</t>'],
  ['HTML before the root', '<br /><b>Warning</b> <?xml version="1.0"?><t>a</t>', 'outside-root', 7, '<t>a</t>'],
  ['junk after the root', '<t>a</t><script>x</script>', 'outside-root', 9, '<t>a</t>'],
  ['a cut in a tag', '<r><t>a</t', 'truncated', 11, '<r><t>a</t></r>'],
  ['a cut in CDATA', '<r><![CDATA[a]', 'truncated', 15, '<r>a]</r>'],
])('%s', (_, input, code, column, repaired) => {
  test('is a located error that mentions recovery', () => {
    const error = errorOf(() => eventsOf(input));
    expect(error).toMatchObject({ code, line: 1, column });
    expect(error.message).toContain("mode: 'recover'");
    expect(errorOf(() => eventsOf(input, { tokenizer: 'saxes' })).message).toContain("mode: 'recover'");
  });

  test('is repaired and told, however the input is cut', async () => {
    expect(recovered(input)).toBe(repaired);
    const whole = await outcomeOf(input, { mode: 'recover' });
    expect(whole.warnings).not.toEqual([]);
    expect(await outcomeOf(cut(input, 1), { mode: 'recover' })).toEqual(whole);
  });
});

test("the text in an element that is never closed stays its parent's", () => {
  const texts = [];
  const parser = new XmlParser([textRule('/r/t', (text) => texts.push(text), { content: 'own' })], { mode: 'recover' });
  parser.parse('<r><t>a<br>b<br>c</t><t>d<i>not this</i>e</t></r>');
  expect(texts).toEqual(['abc', 'de']);
});

test("an undeclared prefix takes the URI of the caller's prefix of that name", () => {
  expect(recovered('<dc:t/>', { prefixes: { dc: 'urn:dc' } })).toBe('<dc:t xmlns:dc="urn:dc"/>');
});

test('a value that needs an entity we lack keeps the rest of its text', () => {
  const doctype = '<!DOCTYPE t SYSTEM "t.dtd" [<!ENTITY a "x&e;y"><!ATTLIST t d CDATA "1&e;2">]>';
  expect(recovered(`${doctype}<t v="(&a;)"/>`)).toBe('<t v="(x&amp;e;y)" d="1&amp;e;2"/>');
});

test('blanks before the declaration are an error in strict mode only', () => {
  const xml = '\n<?xml version="1.0"?><t>ok</t>';
  expect(eventsOf(xml)).toContainEqual(['text', 'ok']);
  expect(errorOf(() => eventsOf(xml, { mode: 'strict' }))).toMatchObject({ code: 'invalid-declaration', line: 2 });
});

test.each(['scanner', 'saxes'])('with %s, no part of a document is taken for the whole', (tokenizer) => {
  const bytes = bytesOf(
    '<?xml version="1.0"?><!DOCTYPE r [<!ENTITY e "x">]><r a="é"><!--c--><![CDATA[x]]>&e;😀<?p?><b/></r>',
  );
  for (let length = 0; length < bytes.length; length++) {
    expect(errorOf(() => eventsOf(bytes.slice(0, length), { tokenizer })).line).toBe(1);
  }
});

test('an error far into a stream has its line, column, path and excerpt', async () => {
  const xml = `<r>\r\n${'<a>é</a>\r\n'.repeat(30_000)}<a>${'é'.repeat(100_000)}<b>x</c>`;
  const error = errorOf(() => eventsOf(xml));
  expect(error).toMatchObject({ code: 'mismatched-tag', line: 30_002, column: 100_008, path: '/r/a[30001]/b' });
  expect(error.excerpt).toMatch(/^é+<b>x<\/c>\n +\^$/);
  expect(await outcomeOf(cut(bytesOf(xml), 999))).toEqual({
    error: error.code,
    line: error.line,
    column: error.column,
  });
});

test('what is not XML at all is named', () => {
  expect(errorOf(() => eventsOf('')).message).toMatch(/empty/);
  expect(errorOf(() => eventsOf('{"a": 1}')).message).toMatch(/JSON/);
  expect(errorOf(() => eventsOf('feed.xml')).message).toMatch(/not the name of a file/);
});

test.each(['scanner', 'saxes'])('with %s, XML 1.1 has its own line ends and characters', (tokenizer) => {
  const xml = (content) => `<?xml version="1.1"?><t>${content}</t>`;
  expect(eventsOf(xml('a\r\u0085b\u2028&#1;&#x85;'), { tokenizer })).toContainEqual(['text', 'a\nb\n\x01\x85']);
  expect(errorOf(() => eventsOf(xml('\x80'), { tokenizer })).code).toBe('invalid-character');
});
