import type { XmlError, XmlWarning } from '../src/engine/index.js';
import type { Analysis, Match, Rows } from './analyse.js';
import { button, element, table } from './dom.js';
import { highlight } from './highlight.js';

/** Shows a place of the document in the editor. */
export type GoTo = (line: number, column: number) => void;

const LONGEST_VALUE = 2000;

export function hint(text: string): HTMLElement {
  return element('p', 'hint', text);
}

export function errorView({ reason, line, column, path, excerpt }: XmlError, goTo: GoTo): HTMLElement {
  const place =
    line && column ? button('place', `Line ${line}, column ${column}`, () => goTo(line, column)) : undefined;
  const head = place && element('p', '', place, path && element('code', '', ` in ${path}`));
  return element('div', 'problem error', head, element('p', '', reason), excerpt && element('pre', '', excerpt));
}

export function warningsView(warnings: Rows<XmlWarning>, goTo: GoTo): HTMLElement[] {
  const views = warnings.shown.map(({ message, line, column }) => {
    const place = button('place', `Line ${line}, column ${column}`, () => goTo(line, column));
    return element('div', 'problem warning', element('p', '', place, ` ${message}`));
  });
  return [...views, ...restOf(warnings)];
}

export function matchesView(matches: Rows<Match>, goTo: GoTo): HTMLElement[] {
  const rows = matches.shown.map(({ value, element: path, line, column }) => {
    const shown = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
    return [
      value.trim() === '' ? element('td', 'muted', JSON.stringify(shown)) : element('td', 'value', shown),
      element('td', 'muted', path),
      element(
        'td',
        'number',
        button('place', `${line}:${column}`, () => goTo(line, column)),
      ),
    ];
  });
  return [table(['Value', 'Element', 'Place'], rows), ...restOf(matches)];
}

export function pathsView(
  { paths, hasMorePaths, rootDecorator }: Analysis,
  tryPath: (path: string) => void,
): HTMLElement[] {
  const rows = paths.map(({ path, count, sample }) => [
    element(
      'td',
      '',
      button('link', path, () => tryPath(path)),
    ),
    element('td', 'number', String(count)),
    element('td', 'sample', sample),
  ]);
  return [
    element('p', 'namespaces', highlight(rootDecorator)),
    table(['Path', 'Count', 'Sample'], rows),
    ...(hasMorePaths ? [hint(`These are the first ${paths.length} paths.`)] : []),
  ];
}

/** The classes come first, and the two small files that go with them last. */
export function classesView({ files }: Analysis): HTMLElement[] {
  const isGlue = (name: string): number => Number(name === 'index.ts' || name === 'namespaces.ts');
  return [...files]
    .sort(([a], [b]) => isGlue(a) - isGlue(b))
    .map(([name, text]) => {
      // Code that is copied from here is the reader's to edit, so it goes without the generator's mark.
      const source = text.replace(/^\/\/.*\n+/, '');
      const copy = button('copy', 'Copy', async () => {
        copy.textContent = await navigator.clipboard.writeText(source).then(
          () => 'Copied',
          () => 'Select the text to copy it',
        );
      });
      return element('article', 'file', element('h3', '', name, copy), element('pre', '', highlight(source)));
    });
}

function restOf({ count, shown }: Rows<unknown>): HTMLElement[] {
  return count > shown.length ? [hint(`These are the first ${shown.length} of ${count}.`)] : [];
}
