/** @jest-environment jsdom */
import { defineBinding, unmarshal, XmlPath } from 'xmlbind';
import { readFeed } from 'xmlbind/feeds';
import { outcome } from './model';

test('a model works, even in jsdom', () => {
  process.stdout.write(`${JSON.stringify(outcome)}\n`);
  expect(outcome.again).toEqual(outcome.plain);
});

test('the dependencies that are ES modules work', () => {
  const note = defineBinding(
    class Note {
      text = '';
    },
    { root: 'note', fields: { text: XmlPath('.', String) } },
  );
  const bytes = Buffer.from('<note>\x8c\x63 &oplus;</note>', 'latin1');
  expect(unmarshal(note, bytes, { encoding: 'euc-kr', mode: 'recover' }).text).toBe('똠 ⊕');
  expect(readFeed('<rss version="2.0"><channel><title>&oplus;</title></channel></rss>').title).toBe('⊕');
});
