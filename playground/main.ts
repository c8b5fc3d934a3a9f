import { XmlError, type XmlMode } from '../src/engine/index.js';
import { type Analysis, analyse, findMatches } from './analyse.js';
import { byId, selectPlace } from './dom.js';
import { EXAMPLE } from './example.js';
import { classesView, errorView, type GoTo, hint, matchesView, pathsView, warningsView } from './views.js';

const MS_AFTER_TYPING = 120;
const TABS = ['paths', 'classes'];

const editor = byId<HTMLTextAreaElement>('xml');
const modeChoice = byId<HTMLSelectElement>('mode');
const pathInput = byId<HTMLInputElement>('path');
const goTo: GoTo = (line, column) => selectPlace(editor, line, column);

/** `undefined` while the document cannot be read. */
let analysis: Analysis | undefined;

function showDocument(): void {
  const result = editor.value.trim() === '' ? undefined : attempt(() => analyse(editor.value, mode()));
  analysis = result instanceof XmlError ? undefined : result;
  const problems =
    result instanceof XmlError ? [errorView(result, goTo)] : result && warningsView(result.warnings, goTo);
  byId('problems').replaceChildren(...(problems ?? []));
  if (analysis === undefined) {
    setStatus('xml-status', result ? 'Cannot be read' : '', 'bad');
    for (const tab of TABS) byId(tab).replaceChildren(hint(`The ${tab} appear when there is a document to read.`));
  } else {
    const { count } = analysis.warnings;
    setStatus(
      'xml-status',
      count > 0 ? counted(count, 'warning', 'warnings') : 'Well-formed',
      count > 0 ? 'warn' : 'good',
    );
    byId('paths').replaceChildren(...pathsView(analysis, tryPath));
    byId('classes').replaceChildren(...classesView(analysis));
  }
  showMatches();
}

function showMatches(): void {
  const path = pathInput.value.trim();
  const options = { ...analysis?.namespaces, mode: mode() };
  const result = analysis && path !== '' ? attempt(() => findMatches(editor.value, path, options)) : undefined;
  const view = byId('matches');
  if (result === undefined) {
    setStatus('match-status', '', '');
    view.replaceChildren(hint(analysis ? 'Type a path, or pick one below.' : 'There is no document to search.'));
  } else if (result instanceof XmlError) {
    setStatus('match-status', 'Not a path', 'bad');
    view.replaceChildren(errorView(result, goTo));
  } else {
    const { matches, fix } = result;
    setStatus('match-status', counted(matches.count, 'match', 'matches'), matches.count > 0 ? 'good' : '');
    const why = fix ? 'Elements of these names are in another namespace: spell them as the list below does.' : '';
    view.replaceChildren(
      ...(matches.count > 0 ? matchesView(matches, goTo) : [hint(`No text or attribute matches. ${why}`)]),
    );
  }
}

function tryPath(path: string): void {
  pathInput.value = path;
  showMatches();
}

function showTab(chosen: string): void {
  for (const tab of TABS) {
    byId(tab).hidden = tab !== chosen;
    byId(`show-${tab}`).ariaPressed = String(tab === chosen);
  }
}

function mode(): XmlMode {
  return modeChoice.value as XmlMode;
}

function attempt<Result>(work: () => Result): Result | XmlError {
  try {
    return work();
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

function setStatus(id: string, text: string, tone: string): void {
  Object.assign(byId(id), { textContent: text, className: tone });
}

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function afterTyping(input: HTMLElement, update: () => void): void {
  let timer: number | undefined;
  input.addEventListener('input', () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(update, MS_AFTER_TYPING);
  });
}

afterTyping(editor, showDocument);
afterTyping(pathInput, showMatches);
modeChoice.addEventListener('change', showDocument);
for (const tab of TABS) byId(`show-${tab}`).addEventListener('click', () => showTab(tab));
editor.value = EXAMPLE.xml;
pathInput.value = EXAMPLE.path;
showDocument();
