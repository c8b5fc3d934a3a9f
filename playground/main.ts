import { XmlError, type XmlMode } from '../src/engine/index.js';
import { decodeDocument } from '../src/engine/internal.js';
import { type Analysis, analyse, findMatches } from './analyse.js';
import { byId, element, selectPlace } from './dom.js';
import { EXAMPLE } from './example.js';
import { classesView, errorView, type GoTo, hint, matchesView, pathsView, warningsView } from './views.js';

const MS_AFTER_TYPING = 120;
const TABS = ['paths', 'classes', 'objects'];
/** An editor in a page stalls on more. */
const LARGEST_FILE = 5e6;

const editor = byId<HTMLTextAreaElement>('xml');
const modeChoice = byId<HTMLSelectElement>('mode');
const pathInput = byId<HTMLInputElement>('path');
const fileInput = byId<HTMLInputElement>('file');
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
    const objects = attempt(analysis.showObjects);
    byId('objects').replaceChildren(
      objects instanceof XmlError ? errorView(objects, goTo) : element('pre', '', objects),
    );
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

async function openFile(file: File | undefined): Promise<void> {
  if (file === undefined) return;
  const bytes = file.size > LARGEST_FILE ? undefined : new Uint8Array(await file.arrayBuffer());
  const text = bytes && attempt(() => decodeDocument(bytes));
  fileInput.value = '';
  if (typeof text === 'string') {
    editor.value = text.replace(/^\uFEFF/, '');
    showDocument();
  } else {
    const tooLarge = `${file.name} is over 5 MB. The commands xmlbind paths and xmlbind infer take any size.`;
    byId('problems').replaceChildren(text ? errorView(text, goTo) : element('div', 'problem error', tooLarge));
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
byId('open').addEventListener('click', () => fileInput.click());
fileInput.addEventListener('change', () => openFile(fileInput.files?.[0]));
modeChoice.addEventListener('change', showDocument);
for (const tab of TABS) byId(`show-${tab}`).addEventListener('click', () => showTab(tab));
editor.value = EXAMPLE.xml;
pathInput.value = EXAMPLE.path;
showDocument();
