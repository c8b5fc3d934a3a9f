import { readFeed } from '../../src/feeds/index.js';
import { readBothWays, XML_SEEDS, XML_WORDS } from '../documents.js';
import { outcome, type Target } from '../target.js';

/** The repair of broken XML, alone and under the feed reader. */
export const target: Target = {
  seeds: [
    ...XML_SEEDS,
    'junk<a x=1 x y="2><p>AT&T <br> 1 < 2 &nbsp;</B></p><q:b>\u0001</a><a/>',
    '<rss version="2.0"><channel><title>A & B</title><item><description><p>one<p>two</description><enclosure url=x></item>',
    '<feed xmlns="http://www.w3.org/2005/Atom"><entry><content type="xhtml"><div><br></div></content><link href="/a"></entry></feed>',
  ],
  words: [...XML_WORDS, '<item>', '<title>', '<link>', '<author>', '<pubDate>', ' xml:base="', ' type="html"'],
  run(input) {
    readBothWays(input, { mode: 'recover' });
    outcome(() => readFeed(input));
  },
};
