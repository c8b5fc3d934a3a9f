import type { Document } from '../document/document.js';
import { declarationsBetween } from '../document/namespace-scope.js';
import { NCNAME } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import type { Action } from './actions.js';

const QUALIFIED_VALUE = /* @__PURE__ */ new RegExp(`^\\s*(${NCNAME}):${NCNAME}\\s*$`, 'u');

/** Collects an element's whole content for one text rule: as text, or as XML that stands on its own. */
export class Capture {
  output = '';
  readonly depth: number;
  readonly keepsMarkup: boolean;
  private readonly ownTags: boolean;
  private readonly defaultNamespace: string | undefined;
  /** What the output has declared so far, and for each open element how to take its declarations back. */
  private readonly declared = new Map<string, string>();
  private readonly open: { readonly name: string; readonly hidden: [string, string | undefined][] }[] = [];
  /** A start tag stays open until its content comes, which may need one more declaration. */
  private inTag = false;

  constructor(
    private readonly document: Document,
    readonly action: Action,
    readonly user: unknown,
  ) {
    const { content, defaultNamespace } = action.rule.options;
    this.depth = document.current.depth;
    this.keepsMarkup = content !== 'all';
    this.ownTags = content === 'outer';
    this.defaultNamespace = defaultNamespace;
    this.declared.set('', defaultNamespace ?? '');
    if (this.ownTags) this.startElement();
  }

  startElement(): void {
    if (!this.keepsMarkup) return;
    const { document } = this;
    const { current, attributes, namespaces } = document;
    const bare = namespaces && current.namespace === this.defaultNamespace;
    const name = bare ? current.name.localName : current.name.text;
    const prefix = bare ? '' : current.name.prefix;
    this.markup(`<${name}`);
    this.open.push({ name, hidden: [] });
    this.inTag = true;
    if (namespaces) this.declare(prefix, current.namespace);
    for (const [declared, uri] of declarationsBetween(current.outerBindings, document.scope.bindings)) {
      const unwanted = uri === this.defaultNamespace || (declared !== '' && uri === '');
      if (declared !== prefix && !unwanted) this.declare(declared, uri);
    }
    for (const attribute of attributes.items.slice(0, attributes.count)) {
      const value = document.valueOf(attribute);
      if (namespaces && attribute.name.prefix !== '') this.declare(attribute.name.prefix, attribute.namespace);
      this.declarePrefixIn(value);
      this.output += ` ${attribute.name.text}="${escapeAttribute(value)}"`;
    }
  }

  endElement(): void {
    const element = this.open.pop();
    if (element === undefined) return;
    this.output += !this.inTag ? `</${element.name}>` : this.document.empty ? '/>' : `></${element.name}>`;
    this.inTag = false;
    for (const [prefix, uri] of element.hidden) {
      if (uri === undefined) this.declared.delete(prefix);
      else this.declared.set(prefix, uri);
    }
  }

  text(text: string): void {
    if (this.inTag) this.declarePrefixIn(text);
    if (this.keepsMarkup) this.markup(escapeText(text));
    else this.output += text;
  }

  markup(markup: string): void {
    if (!this.keepsMarkup) return;
    this.output += this.inTag ? `>${markup}` : markup;
    this.inTag = false;
  }

  /** A value such as `xs:int` may be a QName, which means nothing without its prefix. */
  private declarePrefixIn(value: string): void {
    const prefix = value.length < 200 ? QUALIFIED_VALUE.exec(value)?.[1] : undefined;
    const uri = prefix && this.document.scope.lookup(prefix);
    if (prefix && uri) this.declare(prefix, uri);
  }

  private declare(prefix: string, uri: string): void {
    if (prefix === 'xml' || this.declared.get(prefix) === uri) return;
    this.open.at(-1)?.hidden.push([prefix, this.declared.get(prefix)]);
    this.declared.set(prefix, uri);
    this.output += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`;
  }
}
