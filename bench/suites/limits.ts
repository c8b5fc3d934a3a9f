import { EXCESSIVE } from '../documents/excessive.js';
import { LARGE_VALUES } from '../documents/large-values.js';
import { probe } from '../harness/probe.js';
import { atMost, figure, type Suite, selected } from '../harness/suite.js';

export const limits: Suite = {
  name: 'limits',
  title: 'Refusing a document that is past a limit, under a 256 MB heap',
  async run({ jobs, only }) {
    const tokenizers = selected(['scanner', 'saxes'], only);
    const cases = selected(Object.keys(EXCESSIVE), jobs).map((job) => ({
      job,
      times: tokenizers.map((tokenizer) => probe('refusal', [job, tokenizer], ['--max-old-space-size=256']).time),
    }));
    return {
      caption: 'Milliseconds in a fresh process.',
      rows: [
        ['', 'limit', ...tokenizers],
        ...cases.map(({ job, times }) => [job, EXCESSIVE[job][0], ...times.map(figure)]),
      ],
      checks: atMost('The slowest refusal', Math.max(...cases.flatMap(({ times }) => times)), 1000, ' ms'),
    };
  },
};

export const largeValues: Suite = {
  name: 'large-values',
  title: 'Reading and writing one large value, under a 256 MB heap',
  async run({ quick, jobs }) {
    const megabytes = quick ? 5 : 20;
    const cases = selected(Object.keys(LARGE_VALUES), jobs).map(
      (job) => [job, probe('large-value', [job, megabytes], ['--max-old-space-size=256'])] as const,
    );
    return {
      caption: `A document of ${megabytes} MB. CPU milliseconds, and the growth of the process as a multiple of the document.`,
      rows: [
        ['', 'reading', 'writing', 'memory, read', 'memory, read and written'],
        ...cases.map(([job, { read, write, readMemory, memory }]) => [
          job,
          figure(read),
          figure(write),
          `${figure(readMemory)}x`,
          `${figure(memory)}x`,
        ]),
      ],
      // Node's young generation alone takes more than a small document does.
      checks: quick ? [] : atMost('The greatest growth', Math.max(...cases.map(([, { memory }]) => memory)), 15, 'x'),
    };
  },
};
