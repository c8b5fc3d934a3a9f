import { describe, expect, it } from 'vitest';
import { defineBinding, unmarshal, unmarshalStream, XmlAttr, XmlPath, XmlTag } from 'xmlbind';
import { errorOf, rejectionOf } from '../../support/errors.js';

const XML = `<entry id="7" lang="en"><title>A</title><price>1</price><prize>2</prize>
  <author role="x" lang="fr"><name>B</name></author><link href="/a"/></entry>`;

const author = defineBinding(class Author {}, { fields: {} });
const bindingWith = (value, others = {}) =>
  defineBinding(class Entry {}, { root: 'entry', fields: { value, ...others } });

async function* characters() {
  yield* XML;
}

describe('the error for a missing field', () => {
  it.each([
    ['an attribute bound as an element', XmlPath('id', String), 'an attribute id', "@XmlAttr('id', ...)"],
    ['one that an inner element has too', XmlPath('lang', String), 'an attribute lang', "@XmlAttr('lang', ...)"],
    ['one further in', XmlPath('link/href', String), 'an attribute href', "@XmlAttr('link/@href', ...)"],
    ['an element bound as an attribute', XmlAttr('title', String), 'an element <title>', "@XmlPath('title', ...)"],
    ['one further in', XmlAttr('author/@name', String), 'an element <name>', "@XmlPath('author/name', ...)"],
    ['swapped letters', XmlPath('titel', String), 'an element <title>', "@XmlPath('title', ...)"],
    ['a typo in the first step', XmlPath('autor/name', String), 'an element <author>', "@XmlPath('author/name', ...)"],
    ['a typo in the last step', XmlPath('author/nane', String), 'an element <name>', "@XmlPath('author/name', ...)"],
    ['a typo in an attribute', XmlAttr('link/@hrf', String), 'an attribute href', "@XmlAttr('link/@href', ...)"],
    ['a typo in an object', XmlTag('authors', () => author), 'an element <author>', "@XmlTag('author', ...)"],
    ['a wrapper too many', XmlPath('head/title', String), 'an element <title>', "@XmlPath('title', ...)"],
    ['a typo in a list', XmlPath('titles', [String], { min: 1 }), 'an element <title>', "@XmlPath('title', ...)"],
  ])('names %s, in a stream too', async (_, field, finding, line) => {
    const error = errorOf(() => unmarshal(bindingWith(field), XML));
    expect(error.reason).toContain(`There is ${finding}`);
    expect(error.reason).not.toContain('optional');
    expect(error.advice).toBe(`To read it, write ${line}.`);
    expect((await rejectionOf(unmarshalStream(bindingWith(field), characters()))).reason).toBe(error.reason);
  });

  it.each([
    ['a dot between steps', XmlPath('author.name', String), "write @XmlPath('author/name', ...)"],
    ['a test that no element passes', XmlPath('author[@role="y"]/name', String), 'Check the test in square brackets'],
  ])('points out %s', (_, field, advice) => {
    const error = errorOf(() => unmarshal(bindingWith(field), XML));
    expect(error.reason).toContain('There is an element <author>');
    expect(error.advice).toContain(advice);
  });

  it('says that a plural may be a wrapper that the path leaves out', () => {
    const error = errorOf(() =>
      unmarshal(bindingWith(XmlPath('line/n')), '<entry><lines><line><n/></line></lines></entry>'),
    );
    expect(error.advice).toContain("If <lines> is a wrapper around <line>, the path is 'lines/line/n'.");
  });

  it.each([
    ['nothing is close', bindingWith(XmlPath('summary', String)), XML],
    [
      'another field reads the close name',
      bindingWith(XmlPath('titel', String), { title: XmlPath('title', String) }),
      XML,
    ],
    ['only an earlier document had the close name', bindingWith(XmlPath('titel', String)), '<entry/>'],
  ])('advises making it optional if %s', (_, binding, xml) => {
    expect(errorOf(() => unmarshal(binding, xml)).advice).toContain('{ optional: true }');
  });
});
