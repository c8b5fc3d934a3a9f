import { FAULTY } from '../documents/faulty.js';
import { GROWING } from '../documents/growing.js';
import { type Figures, probe } from '../harness/probe.js';
import { atMost, figure, type Report, type Suite, selected } from '../harness/suite.js';

function growthReport(cases: readonly [name: string, Figures][], target: number): Report {
  const growth = ({ small, large }: Figures): number => large / small;
  return {
    caption: 'Milliseconds.',
    rows: [
      ['', 'input', 'ten times the input', 'growth'],
      ...cases.map(([name, time]) => [name, figure(time.small), figure(time.large), `${figure(growth(time))}x`]),
    ],
    checks: atMost('The greatest growth', Math.max(...cases.map(([, time]) => growth(time))), target, 'x'),
  };
}

export const scaling: Suite = {
  name: 'scaling',
  title: 'Binding about 1 MB and about 10 MB',
  async run({ quick, jobs }) {
    const names = selected(['samsung', 'freight', 'every-value'], jobs);
    return growthReport(
      names.map((job) => [job, probe('scaling', [job, quick ? 0 : 2000])]),
      11,
    );
  },
};

export const linear: Suite = {
  name: 'linear',
  title: 'Many attributes, many namespaces, // on deep documents, and one huge token in 16-byte chunks',
  async run({ quick, jobs, only }) {
    const cases = selected(Object.keys(GROWING), jobs).flatMap((job) =>
      selected(['scanner', 'saxes'], only).map((tokenizer): [string, Figures] => [
        `${job}, ${tokenizer}`,
        probe('linear', [job, quick ? 100 : 600, tokenizer]),
      ]),
    );
    // Linear time gives 10 and quadratic time 100. Caches and hash tables account for a little over 10.
    return growthReport(cases, 20);
  },
};

export const faulty: Suite = {
  name: 'faulty',
  title: 'Patterns, errors, repairs and prefixes by the thousand, bound to classes under a 256 MB heap',
  async run({ jobs }) {
    const names = selected(Object.keys(FAULTY), jobs);
    return growthReport(
      names.map((job) => [job, probe('faulty', [job, 200], ['--max-old-space-size=256'])]),
      20,
    );
  },
};
