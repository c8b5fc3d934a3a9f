import type { Document } from '../document/document.js';
import { copyNamespace } from '../document/namespace-copies.js';
import { declarationsBetween } from '../document/namespace-scope.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { append } from '../syntax/long-text.js';
import { prefixesIn } from '../syntax/value-prefixes.js';
import type { Action } from './actions.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
/** HTML's elements that have no end tag. Text after one that was left open is its parent's. */
const VOID_ELEMENT = /^(?:area|br|col|embed|hr|img|input|param|track|wbr)$/i;

/** An element of the output that has not ended. */
interface Open {
  readonly name: string;
  /** Whether it is written by HTML's rules. */
  readonly isHtml: boolean;
  /** Whether the text in it is escaped. */
  escapes: boolean;
  isWritten: boolean;
  /** Where its name ends in the output. */
  nameEnd: number;
  /** The declarations that its own ones hide. */
  readonly hidden: [string, string | undefined][];
}

/** Collects an element's whole content for one text rule: as text, as XML that stands on its own, or as HTML. */
export class Capture {
  readonly depth: number;
  readonly keepsMarkup: boolean;
  private output = '';
  /** The declarations that text needed once its element's start tag was complete, and where in the output they go. */
  private late: [offset: number, markup: string][] | undefined = undefined;
  private readonly isHtml: boolean;
  private readonly defaultNamespace: string | undefined;
  /** What the output has declared so far. Most captures meet no element, and never need it. */
  private declarations: Map<string, string> | undefined = undefined;
  private readonly open: Open[] = [];
  /** A start tag stays open until its content comes, which may need one more declaration. */
  private inTag = false;
  /** The HTML elements that ended with no end tag. In `<b><i>x</b></i>`, it comes later. */
  private unclosed: Set<string> | undefined = undefined;

  constructor(
    private readonly document: Document,
    readonly action: Action,
    readonly user: unknown,
  ) {
    const { content, defaultNamespace } = action.rule.options;
    this.depth = document.current.depth;
    this.keepsMarkup = content !== 'all';
    this.isHtml = content === 'html';
    // HTML that was not escaped falls into whichever default namespace lies around it.
    this.defaultNamespace = this.isHtml ? (document.scope.lookup('') ?? '') : defaultNamespace;
    if (content === 'outer') this.startElement();
  }

  /** How many characters have been collected. */
  get size(): number {
    return this.output.length;
  }

  /** What has been collected. */
  result(): string {
    const { output, late } = this;
    if (late === undefined) return output;
    late.sort(([a], [b]) => a - b);
    const parts = late.map(([offset, markup], index) => markup + output.slice(offset, late[index + 1]?.[0]));
    return output.slice(0, late[0][0]) + parts.join('');
  }

  private get declared(): Map<string, string> {
    this.declarations ??= new Map([['', this.defaultNamespace ?? '']]);
    return this.declarations;
  }

  startElement(): void {
    if (!this.keepsMarkup) return;
    const { document } = this;
    const { current, attributes, namespaces } = document;
    const bare = namespaces && this.isImplied(current.namespace);
    const name = bare ? current.name.localName : current.name.text;
    const prefix = bare ? '' : current.name.prefix;
    const isHtml = this.isHtml && (bare || !namespaces);
    this.write(`<${name}`);
    const element: Open = { name, isHtml, escapes: this.escapes, isWritten: false, nameEnd: this.size, hidden: [] };
    this.open.push(element);
    this.inTag = true;
    if (namespaces && !isHtml) this.declare(prefix, current.namespace);
    for (const [declared, uri] of declarationsBetween(current.outerBindings, document.scope.bindings)) {
      const unwanted = this.isImplied(uri) || (declared !== '' && uri === '');
      if (declared !== prefix && !unwanted) this.declare(declared, uri);
    }
    for (const attribute of attributes.items.slice(0, attributes.count)) {
      const value = document.valueOf(attribute);
      if (namespaces && attribute.name.prefix !== '') this.declare(attribute.name.prefix, attribute.namespace);
      this.declarePrefixesIn(value);
      this.add(` ${attribute.name.text}="${escapeAttribute(value)}"`);
    }
    if (isHtml && VOID_ELEMENT.test(name)) {
      this.add('/>');
      this.inTag = false;
      element.isWritten = true;
    } else {
      element.escapes = true;
    }
  }

  endElement(unclosed: boolean): void {
    const element = this.open.pop();
    if (element === undefined) return;
    // HTML takes <a/> for a start tag.
    if (this.inTag && this.document.empty && !element.isHtml) this.add('/>');
    else if (unclosed && element.isHtml) this.leaveOpen(element);
    else if (!element.isWritten) this.write(`</${element.name}>`);
    this.inTag = false;
    for (const [prefix, uri] of element.hidden) {
      if (uri === undefined) this.declared.delete(prefix);
      else this.declared.set(prefix, uri);
    }
  }

  strayEndTag(name: string): void {
    if (this.unclosed?.has(name)) this.write(`</${name}>`);
  }

  text(text: string): void {
    this.declarePrefixesIn(text);
    this.write(this.escapes ? escapeText(text) : text);
  }

  /** Takes a comment or a processing instruction. */
  markup(markup: string): void {
    if (this.escapes) this.write(markup);
  }

  /** In HTML, text that no child element holds is the source itself. */
  private get escapes(): boolean {
    return this.isHtml ? this.open.length > 0 && this.open[this.open.length - 1].escapes : this.keepsMarkup;
  }

  /** HTML may leave out end tags, and `Vec<T>` has none, so none is added. */
  private leaveOpen({ name, isWritten }: Open): void {
    if (isWritten) return;
    this.write('');
    this.unclosed = (this.unclosed ?? new Set<string>()).add(name);
  }

  private isImplied(namespace: string): boolean {
    return namespace === this.defaultNamespace || (this.isHtml && namespace === XHTML);
  }

  private write(markup: string): void {
    this.add(this.inTag ? `>${markup}` : markup);
    this.inTag = false;
  }

  private add(part: string): void {
    this.output = append(this.output, part);
  }

  /** A value such as `xs:int` or `p:a/p:b` means nothing without its prefixes. HTML has none. */
  private declarePrefixesIn(value: string): void {
    if (this.open.at(-1)?.isHtml !== false) return;
    for (const prefix of prefixesIn(value)) {
      const uri = this.document.scope.lookup(prefix);
      if (uri) this.declare(prefix, uri);
    }
  }

  private declare(prefix: string, uri: string): void {
    if (prefix === 'xml' || this.declared.get(prefix) === uri) return;
    const element = this.open[this.open.length - 1];
    element.hidden.push([prefix, this.declared.get(prefix)]);
    this.declared.set(prefix, uri);
    const markup = ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(copyNamespace(this.document, uri))}"`;
    if (this.inTag) {
      this.add(markup);
    } else {
      this.late ??= [];
      this.late.push([element.nameEnd, markup]);
    }
  }
}
