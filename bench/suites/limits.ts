import { EXCESSIVE } from '../documents/excessive.js';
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
