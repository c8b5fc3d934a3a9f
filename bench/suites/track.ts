import { hasCorpus } from '../documents/documents.js';
import { probe } from '../harness/probe.js';
import { atMost, figure, type Suite } from '../harness/suite.js';

export const track: Suite = {
  name: 'track',
  title: 'A large GPX track, held in generated classes',
  async run({ quick }) {
    if (!hasCorpus) return { caption: 'It needs the corpus.', rows: [], checks: [] };
    const { megabytes, seconds, times } = probe('track', [quick ? 5 : 30], ['--expose-gc']);
    return {
      caption: 'What is held is the growth of the heap and of the buffers outside it, the kept source included.',
      rows: [
        ['', 'MB', 'seconds', 'held, times its size'],
        ['xmlbind', ...[megabytes, seconds, times].map(figure)],
      ],
      checks: atMost('Memory held, against the size of the document', times, 8, 'x'),
    };
  },
};
