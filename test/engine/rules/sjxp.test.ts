import { describe, expect, test } from 'vitest';
import { attributeRule, textRule, XmlParser } from 'xmlbind/engine';
import { hasCorpus, readCorpus } from '../../support/corpus.js';

const count = (...args) => args.at(-1).user.calls++;
const items = (...names) => names.map((name) => textRule(`/rss/channel/item/${name}`, count));
const prefixes = { rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#', rss: 'http://purl.org/rss/1.0/' };
const comment = '/bugzilla/bug/long_desc';
const lineItem = '/motorcarrierfreightdetails/motorcarrierfreightdetail/additionallineitems/additionallineitem';

describe.skipIf(!hasCorpus).each(['scanner', 'saxes'])("with %s, SJXP's published call counts", (tokenizer) => {
  test.each([
    ['rss-news.ycombinator.com.xml', 60, items('title', 'link')],
    [
      'bugzilla-bug-feed.xml',
      258,
      [attributeRule(`${comment}/who`, ['name'], count), textRule(`${comment}/thetext`, count)],
    ],
    [
      'rdf-newyork.craigslist.org.xml',
      200,
      [attributeRule('/rdf:RDF/rss:item', ['rdf:about'], count), textRule('/rdf:RDF/rss:item/rss:description', count)],
    ],
    ['rss-techcrunch.com.xml', 50, items('title', 'link')],
    ['rss-news.samsung.com.xml', 300, items('title', 'link', 'description')],
    ['eclipse-xml-stress-test.xml', 2108, [textRule(`${lineItem}/quantityandweight`, count)]],
  ])('%s gives %i', (file, calls, rules) => {
    const state = { calls: 0 };
    new XmlParser(rules, { prefixes, tokenizer }).parse(readCorpus(`benchmark/${file}`), state);
    expect(state.calls).toBe(calls);
  });
});
