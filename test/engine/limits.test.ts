import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { attributeRule, tagRule, textRule, XmlParser } from 'xmlbind/engine';
import { errorOf, rejectionOf } from '../support/errors.js';
import { cut, eventsOf } from '../support/events.js';

const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
const attributes = (count) => `<a${Array.from({ length: count }, (_, index) => ` a${index}=""`).join('')}/>`;

describe.each(['scanner', 'saxes'])('with %s', (tokenizer) => {
  const skipper = new XmlParser([tagRule('/none', () => {})], { tokenizer });

  test.each([
    ['depth', nested, 1000],
    ['attributes', attributes, 10_000],
    ['nameLength', (length) => `<${'é'.repeat(length)}/>`, 10_000],
    ['nameLength', (length) => `<r><a ${'b'.repeat(length)}=""/></r>`, 10_000],
    ['attributes', (count) => `<r>${attributes(count)}</r>`, 10_000],
  ])('limits.%s holds by default, and can be raised', (limit, make, most) => {
    skipper.parse(make(most));
    const error = errorOf(() => skipper.parse(make(most + 1)));
    expect(error.code).toBe('limit-exceeded');
    expect(error.message).toMatch(new RegExp(`${most}.*limits\\.${limit}`));
    skipper.parse(make(most + 1), undefined, { limits: { [limit]: Infinity } });
  });

  const long = 'x'.repeat(2000);
  const limits = { valueSize: 1000 };

  test.each([`<a>${long}</a>`, `<a><![CDATA[${long}]]></a>`, `<a>${'&amp;'.repeat(2000)}</a>`])(
    'limits.valueSize holds for text that is kept, and not for text that is skipped (%#)',
    (xml) => {
      expect(errorOf(() => eventsOf(xml, { tokenizer, limits })).message).toContain('limits.valueSize');
      skipper.parse(xml, undefined, { limits });
    },
  );

  test.each([`<a b="${long}`, `<a><!--${long}`, `<a><?p ${long}`, `<!DOCTYPE a [<!--${long}`, `<a>&${long}`])(
    'markup that never ends is refused while it arrives (%#)',
    async (start) => {
      function* endless() {
        yield start;
        for (;;) yield long;
      }
      expect((await rejectionOf(skipper.parseStream(endless(), undefined, { limits }))).code).toBe('limit-exceeded');
    },
  );

  test.each(['own', 'all', 'inner'])("an element's %s content counts as one value", (content) => {
    const parser = new XmlParser([textRule('/a', () => {}, { content })], { tokenizer, limits });
    expect(errorOf(() => parser.parse(`<a>${'xx<b/>'.repeat(600)}</a>`)).code).toBe('limit-exceeded');
  });

  test('a huge token in tiny chunks arrives whole', async () => {
    const value = 'a>b'.repeat(100_000);
    let read;
    await new XmlParser([attributeRule('/a', ['v'], (_, found) => (read = found))], { tokenizer }).parseStream(
      cut(`<a v="${value}"/>`, 16),
    );
    expect(read).toBe(value);
  });
});

test('several // in a path match each element of a deep document once', () => {
  let count = 0;
  new XmlParser([tagRule('//a//a//a//a', (isStart) => (count += Number(isStart)))]).parse(nested(1000));
  expect(count).toBe(997);
});

test('a document with more names than the table holds is read correctly', () => {
  const xml = `<r>${Array.from({ length: 50_000 }, (_, index) => `<n${index} xmlns:p="urn:${index}" p:a=""/>`).join('')}</r>`;
  expect(eventsOf(xml).at(-3)).toEqual(['start', 'n49999', [['[urn:49999]a', '']]]);
});

test('a misspelt limit is refused', () => {
  expect(errorOf(() => eventsOf('<a/>', { limits: { maxDepth: 1 } })).message).toMatch(/no limit "maxDepth"/);
});

test.each(['scanner', 'saxes'])('with %s, kept values do not pin the input', (tokenizer) => {
  const program = `
    import { attributeRule, textRule, XmlParser } from 'xmlbind/engine';
    const kept = [];
    function* records() {
      yield '<r>';
      for (let n = 0; n < 600; n++) {
        const id = String(n).padStart(20, '0');
        yield '<e k="' + id + '" pad="' + 'x'.repeat(32768) + '"><id>' + id + '</id>' + 'x'.repeat(32768) + '</e>';
      }
      yield '</r>';
    }
    const rules = [textRule('/r/e/id', (id) => kept.push(id)), attributeRule('/r/e', ['k'], (_, id) => kept.push(id))];
    gc();
    const before = process.memoryUsage().heapUsed;
    await new XmlParser(rules, { tokenizer: '${tokenizer}' }).parseStream(records());
    gc();
    console.log(JSON.stringify([kept.length, process.memoryUsage().heapUsed - before]));`;
  const [count, growth] = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]),
  );
  expect(count).toBe(1200);
  expect(growth).toBeLessThan(4e6);
});
