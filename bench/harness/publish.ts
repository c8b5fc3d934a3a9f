import { readFileSync, writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';
import { describeMachine } from './report.js';
import type { Report, Suite } from './suite.js';

/** This code runs from bench/.build/run-*. */
const docs = (name: string): URL => new URL(`../../../docs/${name}`, import.meta.url);

function markdown({ name }: Suite, { caption, rows }: Report): string {
  const [headings, ...body] = rows;
  const table = [headings, headings.map((_, at) => (at === 0 ? '---' : '--:')), ...body];
  return [
    caption,
    table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    `<sub>\`npm run bench -- ${name}\`; ${describeMachine()}.</sub>`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Replaces what stands between each suite's markers. The suites that did not run keep their figures. */
export function publish(reports: ReadonlyMap<Suite, Report>): void {
  let page = readFileSync(docs('performance.md'), 'utf8');
  for (const [suite, report] of reports) {
    const [open, close] = [`<!-- bench:${suite.name} -->`, `<!-- /bench:${suite.name} -->`];
    const [start, end] = [page.indexOf(open), page.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`docs/performance.md needs the markers ${open} and ${close}.`);
    page = `${page.slice(0, start)}${open}\n${markdown(suite, report)}\n${page.slice(end)}`;
    if (suite.name === 'binding' && report.means) writeFileSync(docs('performance.svg'), drawChart(report.means));
  }
  writeFileSync(docs('performance.md'), page);
}
