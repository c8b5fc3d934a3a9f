import { SKIPPED } from '../documents/skipped.js';
import { type Figures, probe } from '../harness/probe.js';
import { atMost, figure, type Report, type Suite, selected } from '../harness/suite.js';

type Streamed = { readonly name: string; readonly figures: Figures };

function stream(direction: string, megabytes: number): Streamed {
  const figures = probe('streaming', [direction, megabytes], ['--max-old-space-size=64']);
  return { name: `${direction}, ${megabytes / 1000} GB`, figures };
}

function table(runs: readonly Streamed[]): Omit<Report, 'checks'> {
  return {
    caption: 'The peak is the resident memory of the whole process, Node included.',
    rows: [
      ['', 'records', 'MB/s', 'peak MB'],
      ...runs.map(({ name, figures: { count, speed, peak } }) => [name, ...[count, speed, peak].map(figure)]),
    ],
  };
}

export const memory: Suite = {
  name: 'memory',
  title: 'Reading and writing 1 GB under a 64 MB heap',
  async run({ quick, jobs }) {
    const runs = selected(['unmarshalEach', 'marshalStream'], jobs).map((job) => stream(job, quick ? 100 : 1000));
    return { ...table(runs), checks: [] };
  },
};

export const huge: Suite = {
  name: 'huge',
  title: 'Reading 1 GB and 10 GB under a 64 MB heap',
  optional: true,
  async run({ quick }) {
    const runs = [1, 10].map((scale) => stream('unmarshalEach', scale * (quick ? 20 : 1000)));
    const growth = runs[1].figures.peak / runs[0].figures.peak;
    return { ...table(runs), checks: atMost('The peak for ten times the input', growth, 1.1, 'x') };
  },
};

export const skipping: Suite = {
  name: 'skipping',
  title: 'Bytes allocated for each skipped element',
  async run({ jobs }) {
    const cases = selected(Object.keys(SKIPPED), jobs).map((job) => ({ job, bytes: probe('skipping', [job]).bytes }));
    return {
      caption:
        'Bytes of JavaScript heap. The smallest object takes 16, so a figure under 1 is the cost of each 64 KB of input.',
      rows: [
        ['', 'element', 'bytes'],
        ...cases.map(({ job, bytes }) => [job, `\`${SKIPPED[job]}\``, bytes.toFixed(2)]),
      ],
      checks: atMost('The most for one element', Math.max(...cases.map(({ bytes }) => bytes)), 1, ' B'),
    };
  },
};
