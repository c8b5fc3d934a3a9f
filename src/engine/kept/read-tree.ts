import type { Document } from '../document/document.js';
import { type ElementWalker, Walked } from '../document/element-walker.js';
import type { Name } from '../document/name.js';
import { declarationsBetween, type NamespaceBinding } from '../document/namespace-scope.js';
import type { EventSink } from '../document/sink.js';
import { Progress, Reading } from '../reading.js';
import { publicAttribute } from '../rules/parse-context.js';
import type { XmlAttribute } from '../syntax/namespaces.js';
import type { KeptSource } from './kept-source.js';
import { type SourceComment, SourceElement, type SourceInstruction, type SourceTree } from './source-tree.js';

/** Reads a kept source again, as it was read the first time, and builds its tree. */
export function readTree(
  { chunks, options, charset, outerBindings, guesses }: KeptSource,
  appliesAliases: boolean,
): SourceTree {
  // The source has been accepted and is in memory, so the size of a value that nobody read then is no reason to refuse it.
  const limits = { ...options.limits, valueSize: Number.POSITIVE_INFINITY };
  const aliases = appliesAliases ? options.aliases : undefined;
  let wasRepaired = false;
  const noteRepair = (): void => {
    wasRepaired = true;
  };
  const onWarning = options.mode === 'recover' ? noteRepair : undefined;
  const reading = new Reading({ ...options, limits, aliases, onWarning }, charset);
  try {
    const { document } = reading;
    const builder = new TreeBuilder(document, guesses);
    document.sink = builder;
    for (const [prefix, uri] of declarationsBetween(undefined, outerBindings))
      document.scope.declare(prefix, document.names.uri(uri));
    for (let index = 0; index < chunks.length; index++) {
      reading.feed(chunks[index], index === chunks.length - 1);
      while (reading.advance() === Progress.Stepped);
    }
    const { elements, before, after, doctype } = builder;
    return { elements, before, after, doctype, encoding: reading.decoder.encoding, wasRepaired };
  } finally {
    reading.release();
  }
}

class TreeBuilder implements EventSink {
  readonly wantsText = true;
  readonly wantsNotes = true;
  readonly interest = -1;
  readonly tokens = undefined;
  readonly elements: SourceElement[] = [];
  readonly before: (SourceComment | SourceInstruction)[] = [];
  readonly after: (SourceComment | SourceInstruction)[] = [];
  doctype: SourceTree['doctype'] = undefined;
  private current: SourceElement | undefined = undefined;

  constructor(
    private readonly document: Document,
    private readonly guesses: ReadonlyMap<string, string> | undefined,
  ) {}

  beforeElement(): void {}

  startElement(): void {
    const { document } = this;
    const { current } = document;
    if (this.current === undefined) this.noteDoctype();
    const element = this.add(
      current.name,
      current.namespace,
      document.tokenStart,
      document.tokenEnd,
      current.outerBindings,
    );
    this.current = element;
    this.addAttributes(element);
  }

  endElement(): void {
    const { tokenStart, tokenEnd, reporter, empty } = this.document;
    const element = this.current as SourceElement;
    element.contentEnd = reporter.locator.dropped + (empty ? tokenEnd : tokenStart);
    element.end = reporter.locator.dropped + tokenEnd;
    this.current = element.parent;
  }

  leaf(name: Name, start: number, close: number): boolean {
    const { document } = this;
    const namespace = document.namespaceFor(name);
    const text = document.openLeaf(name, namespace, start, close);
    const element = this.add(name, namespace, start, start + name.size + 2, document.current.outerBindings);
    if (text.length > 0) element.add(text);
    element.contentEnd = document.reporter.locator.dropped + close;
    element.end = element.contentEnd + name.size + 3;
    document.closeLeaf(close);
    return true;
  }

  wantsWhole(name: Name): boolean {
    const { document } = this;
    return document.namespaces && this.guesses === undefined && document.isSound(name);
  }

  whole(walker: ElementWalker): boolean {
    const { elements } = this;
    const parent = this.current as SourceElement;
    const { length } = elements;
    if (walker.next() !== Walked.StartTag) return false;
    const isWhole = this.walk(walker);
    this.current = parent;
    if (isWhole) return true;
    elements.length = length;
    parent.children.pop();
    return false;
  }

  text(text: string): void {
    const { current } = this;
    if (current === undefined) return;
    const { children } = current;
    const last = children.length - 1;
    current.add(last >= 0 && typeof children[last] === 'string' ? children.pop() + text : text);
  }

  comment(comment: string): void {
    this.addNote({ comment, ...this.token() });
  }

  instruction(target: string, data: string): void {
    this.addNote({ target, data, ...this.token() });
  }

  guessNamespace(prefix: string): string | undefined {
    return this.guesses?.get(prefix);
  }

  private add(
    name: Name,
    namespace: string,
    start: number,
    contentStart: number,
    outer: NamespaceBinding | undefined,
  ): SourceElement {
    const { document, current: parent, elements } = this;
    const { dropped } = document.reporter.locator;
    const isQualified = document.namespaces;
    const element = new SourceElement(
      isQualified && namespace === '' ? name.localName : name.text,
      isQualified ? name.localName : name.text,
      isQualified ? name.prefix : '',
      isQualified ? namespace : '',
      parent,
      elements.length,
      outer,
      document.scope.bindings,
    );
    elements.push(element);
    element.start = dropped + start;
    element.contentStart = dropped + contentStart;
    return element;
  }

  /** Adds the element that a walker has just started. Tells whether there was no obstacle. */
  private walk(walker: ElementWalker): boolean {
    const { dropped } = this.document.reporter.locator;
    const element = this.add(walker.name, walker.namespace, walker.textEnd, walker.at, walker.outer);
    this.addAttributes(element);
    for (let walked = walker.next(); walked !== Walked.Obstacle; walked = walker.next()) {
      const { textStart, textEnd, at } = walker;
      const margin = marginAt(this.document.window.bytes, textStart, textEnd);
      const text = margin ?? walker.text();
      if (text !== '') element.add(text, margin !== undefined);
      if (walked === Walked.EndTag) {
        element.contentEnd = dropped + textEnd;
        element.end = dropped + at;
        return true;
      }
      this.current = element;
      if (walked === Walked.Comment)
        element.add({ comment: walker.comment(), start: dropped + textEnd, end: dropped + at });
      else if (!this.walk(walker)) return false;
    }
    return false;
  }

  private addAttributes(element: SourceElement): void {
    const { document } = this;
    const { items, count } = document.attributes;
    if (count === 0) return;
    const found = new Array<XmlAttribute>(count);
    for (let index = 0; index < count; index++) found[index] = publicAttribute(document, items[index]);
    element.setAttributes(found);
  }

  private token(): { start: number; end: number } {
    const { tokenStart, tokenEnd, reporter } = this.document;
    return { start: reporter.locator.dropped + tokenStart, end: reporter.locator.dropped + tokenEnd };
  }

  private addNote(note: SourceComment | SourceInstruction): void {
    if (this.current !== undefined) this.current.add(note);
    else if (this.elements.length > 0) this.after.push(note);
    else {
      this.noteDoctype();
      this.before.push(note);
    }
  }

  private noteDoctype(): void {
    const doctype = this.document.dtd?.doctype;
    if (doctype !== undefined) this.doctype ??= { ...doctype, at: this.before.length };
  }
}

/** By their lengths, the line breaks that spaces follow, and those that tabs follow. */
const margins: readonly [spaces: string[], tabs: string[]] = [[], []];
const LONGEST_MARGIN = 80;

/** Half of a document's texts are a line break and its indentation. Each of those is made only once. */
function marginAt(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length < 2 || length > LONGEST_MARGIN || bytes[start] !== 0x0a) return undefined;
  const blank = bytes[start + 1];
  if (blank !== 0x20 && blank !== 0x09) return undefined;
  for (let at = start + 2; at < end; at++) if (bytes[at] !== blank) return undefined;
  const known = margins[blank === 0x20 ? 0 : 1];
  known[length] ??= ['\n', String.fromCharCode(blank).repeat(length - 1)].join('');
  return known[length];
}
