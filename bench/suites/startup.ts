import { medians, probe } from '../harness/probe.js';
import { figure, type Suite } from '../harness/suite.js';

export const startup: Suite = {
  name: 'startup',
  title: 'Importing the package and reading a first document',
  async run({ quick }) {
    const { load, read } = medians(quick ? 3 : 11, () => probe('startup'));
    return {
      caption: 'Milliseconds in a fresh process, for a 1 KB message.',
      rows: [
        ['', 'import', 'define the classes and read', 'in all'],
        ['xmlbind', ...[load, read, load + read].map(figure)],
      ],
      checks: [],
    };
  },
};
