import { describe, expect, test } from 'vitest';
import { attributeRule, RuleSet, restRule, tagRule, textRule, XmlParser } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';
import { bytesOf, cut } from '../../support/events.js';

describe.each(['scanner', 'saxes'])('with %s', (tokenizer) => {
  const log = (rules, xml) => {
    const lines = [];
    new XmlParser(rules, { tokenizer }).parse(xml, lines);
    return lines;
  };
  const texts = (xml, options, path = '/t') => log([textRule(path, (text, { user }) => user.push(text), options)], xml);

  test('tag rules fire before attribute rules, and rules of a kind in their order', () => {
    const rules = [
      textRule('/r/a', (text, { user }) => user.push(text)),
      attributeRule('/r/a', ['x', 'y'], (index, value, { user }) => user.push([index, value])),
      tagRule('//a', (isStart, { user }) => user.push(`first ${isStart}`)),
      tagRule('/r/a', (isStart, { user }) => user.push(`second ${isStart}`)),
    ];
    expect(log(rules, '<r><a y="1">t</a></r>')).toEqual([
      ...['first true', 'second true', [0, undefined], [1, '1']],
      ...['t', 'first false', 'second false'],
    ]);
  });

  test('text, CDATA and references are joined, and each run between tags fires once', () => {
    expect(texts('<t>a<![CDATA[<b]]><!--x--><![CDATA[>]]>c</t>')).toEqual(['a<b>c']);
    expect(texts('<t>a&amp;&#x1F600;<i>no</i> <i/><![CDATA[]]><i/>b\r\nc&#13;</t>')).toEqual(['a&😀', ' ', 'b\nc\r']);
    expect(texts('<t/>')).toEqual([]);
  });

  test('attribute values are normalised', () => {
    const rules = [attributeRule('/t', ['a'], (_, value, { user }) => user.push(value))];
    expect(log(rules, `<t a='x\ty\r\nz&#10;&lt;"&apos;'/>`)).toEqual(['x y z\n<"\'']);
  });

  test("an element's whole content comes once, at its end", () => {
    const xml = '<t xmlns:h="urn:h" xmlns:x="urn:x">a <h:b k="x:y">&lt;<br/></h:b><!--n--> c</t>';
    expect(texts(xml, { content: 'own' })).toEqual(['a  c']);
    expect(texts(xml, { content: 'all' })).toEqual(['a < c']);
    expect(texts(xml, { content: 'inner' })).toEqual([
      'a <h:b xmlns:h="urn:h" xmlns:x="urn:x" k="x:y">&lt;<br/></h:b><!--n--> c',
    ]);
    expect(texts(xml, { content: 'outer' })).toEqual([xml]);
    expect(texts('<t/>', { content: 'own' })).toEqual(['']);
    expect(texts('<t>1<t>2</t>3</t>', { content: 'all' }, '//t')).toEqual(['2', '123']);
    expect(texts('<t xmlns:h="urn:h"><h:b>x</h:b></t>', { content: 'inner', defaultNamespace: 'urn:h' })).toEqual([
      '<b>x</b>',
    ]);
  });

  test('the context tells the path, depth, line and column', () => {
    const tell = (_, { user, path, depth, line, column }) => user.push(`${path} ${depth} ${line}:${column}`);
    const xml = '<r>\n <a/><b><a/><a/></b>\r\n é😀<a>t<i/></a></r>';
    expect(log([tagRule('/r/a', tell), textRule('/r/a', tell)], xml)).toEqual([
      ...['/r/a 2 2:2', '/r/a 2 2:2'],
      ...['/r/a[2] 2 3:4', '/r/a[2] 2 3:7', '/r/a[2] 2 3:12'],
    ]);
  });

  test('stop ends the parse at once, before a later fault', () => {
    const first = textRule('/r/a', (text, context) => context.user.push(text) && context.stop());
    const never = tagRule('/r/a', (isStart, { user }) => isStart || user.push('end'));
    expect(log([first, never], '<r><a>1</a><a>2</b>\0')).toEqual(['1']);
  });

  test('entered rules recurse, each with its own user object', () => {
    const enter = (isStart, context) => {
      if (!isStart) return;
      const node = [];
      context.user.push(node);
      context.enter(nodeRules, node);
    };
    const nodeRules = new RuleSet([
      attributeRule('.', ['id'], (_, id, { user }) => user.push(id)),
      tagRule('n', enter),
    ]);
    expect(log([tagRule('/n', enter)], '<n id="a"><n id="b"><n id="c"/></n><n id="d"/></n>')).toEqual([
      ['a', ['b', ['c']], ['d']],
    ]);
  });

  test('a rest rule gets what no other rule takes', () => {
    const rest = restRule('/r', {
      element: ({ user, name }) => user.push(`<${name}>`),
      attribute: ({ name }, { user }) => user.push(`@${name}`),
      text: (text, { user }) => user.push(text),
      comment: (text, { user }) => user.push(`#${text}`),
    });
    const others = [tagRule('/r[@t]/a/deep', () => {}), attributeRule('/r', ['x'], () => {})];
    expect(log([rest, ...others], '<r x="" y="" t="">1<!--c-->2<a/><b><c/></b></r>')).toEqual([
      '@y',
      '1',
      '#c',
      '2',
      '<b>',
    ]);
  });
});

test('one parser serves nested and concurrent parses', async () => {
  const parser = new XmlParser([
    textRule('/r/v', (text, { user, path }) => user.push(`${path}=${text}`)),
    textRule('/r/xml', (text, { user }) => parser.parse(text, user)),
  ]);
  const xml = (n) => `<r><v>${n}</v><xml>&lt;r>&lt;v>inner&lt;/v>&lt;/r></xml><v>é${n}</v></r>`;
  const results = [[], [], []];
  await Promise.all(results.map((result, n) => parser.parseStream(cut(bytesOf(xml(n)), n + 1), result)));
  expect(results).toEqual(results.map((_, n) => [`/r/v=${n}`, '/r/v=inner', `/r/v[2]=é${n}`]));
});

test('what a handler throws is located, and kept as the cause', () => {
  const cause = new Error('no');
  const parser = new XmlParser([
    textRule('/r/a', () => {
      throw cause;
    }),
  ]);
  expect(errorOf(() => parser.parse('<r>\n<a>x</a></r>'))).toMatchObject({
    code: 'handler-failed',
    cause,
    line: 2,
    path: '/r/a',
  });
});

test('a trace tells what is entered, matched and skipped', () => {
  const lines = [];
  new XmlParser([textRule('/r/a', () => {})], { trace: (line) => lines.push(line) }).parse(
    '<r><b><c/></b><a>x</a></r>',
  );
  expect(lines).toEqual(['1:1 enter /r', '1:4 skip /r/b', '1:15 enter /r/a', '1:18 match /r/a: text /r/a']);
});

test('rules and parsers print readably', () => {
  const parser = new XmlParser([tagRule('/a', () => {}), attributeRule('/a', ['x', '@y'], () => {})]);
  expect(String(parser)).toBe('XmlParser\n  tag /a\n  attribute /a @x @y');
});

test.each([
  ['an attribute rule with no names', () => attributeRule('/a', [], () => {}), 'invalid-rule'],
  ['a bad attribute name', () => attributeRule('/a', [''], () => {}), 'invalid-path'],
  ['a rule with no handler', () => textRule('/a'), 'invalid-rule'],
  ['a text rule for an attribute', () => textRule('/a/@x', () => {}), 'invalid-rule'],
  ['a parser with no rules', () => new XmlParser([]), 'invalid-rule'],
  ['an absolute path in a rule set', () => new RuleSet([tagRule('/a', () => {})]), 'invalid-path'],
  ['an unknown mode', () => new XmlParser([tagRule('/a', () => {})], { mode: 'lax' }), 'invalid-argument'],
])('%s is refused when it is made', (_, make, code) => expect(errorOf(make).code).toBe(code));
