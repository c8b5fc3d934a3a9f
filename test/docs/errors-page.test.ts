import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { XmlError } from 'xmlbind';
import { project } from './pages.js';

const read = (path) => readFileSync(project(path), 'utf8');
const sections = read('docs/errors.md').split(/^## /m);

/** The cells of the rows that start with a name in backticks. */
function rowsUnder(heading) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^\| (`.*)\|$/gm)].map(([, row]) => row.split('|').map((cell) => cell.trim()));
}

const namesIn = (rows) => rows.flatMap(([first]) => first.replaceAll('`', '').split(', '));

test('the errors page has one row for each code, and no other', () => {
  // The codes are only a type, so they are read from its source.
  const codes = [...read('src/engine/errors/codes.ts').matchAll(/\| '([^']+)'/g)].map(([, code]) => code);
  expect(codes).toContain('invalid-value');
  expect(namesIn(rowsUnder('Codes')).sort()).toEqual(codes.sort());
});

test('each code says when it comes and what to do', () => {
  expect(rowsUnder('Codes').filter(([, when, remedy]) => !when || !remedy)).toEqual([]);
});

test('the errors page lists the members of an XmlError', () => {
  // An error that is given every detail it asks for has every member.
  const error = new XmlError('cycle', 'A reason.', new Proxy({}, { get: () => 'given' }));
  const members = Object.getOwnPropertyNames(error).filter((name) => name !== 'stack');
  expect(namesIn(rowsUnder('Members')).sort()).toEqual(members.sort());
});
