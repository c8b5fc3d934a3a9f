import { Head, Kind, Word } from '../kernel/layout.js';
import type { Attribute } from './attributes.js';
import type { Document } from './document.js';
import type { Name } from './name.js';
import { declarationFault, type NamespaceBinding } from './namespace-scope.js';
import type { Tape } from './tape.js';

/** What a walker has come to. */
export const enum Walked {
  StartTag,
  /** An empty-element tag has one too. */
  EndTag,
  Comment,
  /** Something that needs an error, a repair or a closer look. The walk is over. */
  Obstacle,
}

/** Gives the value that some bytes of UTF-8 spell, or `undefined` if it must be given them as a string. */
export type ByteParser = (bytes: Uint8Array, start: number, end: number) => unknown;

/** An open element that declares namespaces, and the namespaces around it. */
interface Declarer {
  readonly depth: number;
  readonly outerBindings: NamespaceBinding | undefined;
  readonly outer: Declarer | undefined;
}

/** Beyond these, an element is left to the usual events. Those who walk may recurse, and compare attributes in pairs. */
const MOST_LEVELS = 100;
const MOST_ATTRIBUTES = 64;

/**
 * Goes through one element that lies whole on the tape, with no events. The document does not move, so a walk can be
 * given up at any point, and the element is then read as usual. Only the namespaces in scope follow the walk.
 */
export class ElementWalker {
  /** Of the last start tag. Its attributes, without the declarations, are the document's. */
  name!: Name;
  namespace = '';
  /** How many elements of the document start before it. */
  index = 0;
  /** Where the text before the last token lies. */
  textStart = 0;
  textEnd = 0;
  isEscaped = false;
  /** Where the last token ends. */
  at = 0;
  private words: Int32Array;
  private token = 0;
  private isEmpty = false;
  private depth = 0;
  private levels = 0;
  /** The innermost element that declares namespaces. One that has just ended is still in scope, for its text. */
  private declarer: Declarer | undefined = undefined;

  constructor(
    readonly document: Document,
    private readonly tape: Tape,
  ) {
    this.words = tape.words;
  }

  /** Stands before the start tag that is the tape's token `first`. Its own declarations must leave it in `namespace`. */
  start(first: number, namespace: string): void {
    const { document, tape } = this;
    this.words = tape.words;
    this.namespace = namespace;
    this.token = first;
    this.at = tape.words[first + Word.Start];
    this.index = document.elementCount - 1;
    this.isEmpty = false;
    this.depth = 0;
    this.levels = Math.min(document.plainLevels, MOST_LEVELS);
  }

  /** Ends a walk, and gives the index of the last token that it has read. */
  stop(): number {
    this.document.attributes.count = 0;
    this.leave(0);
    return this.token - Word.Count;
  }

  next(): Walked {
    if (this.declarer !== undefined) this.leave(this.depth);
    if (this.endLeaf() === true) return Walked.EndTag;
    const head = this.advance();
    const kind = head & Head.Kind;
    if (kind <= Kind.EmptyTag) return this.startTag(head, kind === Kind.EmptyTag);
    return kind === Kind.Comment ? Walked.Comment : Walked.Obstacle;
  }

  /** Goes to the end tag if that comes next, and tells whether it does. After a start tag, it is a short form of `next`. */
  endLeaf(): boolean {
    if (this.isEmpty === true) {
      this.isEmpty = false;
      this.textStart = this.textEnd = this.at;
    } else if ((this.words[this.token] & Head.Kind) === Kind.EndTag) {
      this.advance();
    } else {
      return false;
    }
    this.depth--;
    return true;
  }

  /** The text between the last token and the one before it. */
  text(): string {
    const { textStart, textEnd } = this;
    return textStart === textEnd ? '' : this.document.window.text(textStart, textEnd, this.isEscaped);
  }

  /** What a parser makes of the same text, unless that holds references or CDATA. */
  parseText(parse: ByteParser): unknown {
    return this.isEscaped === true ? undefined : parse(this.document.window.bytes, this.textStart, this.textEnd);
  }

  /** What the last comment says. */
  comment(): string {
    return this.document.window.string(this.textEnd + '<!--'.length, this.at - '-->'.length);
  }

  /** The namespaces around the last start tag. They differ from those in scope by what it declares. */
  get outer(): NamespaceBinding | undefined {
    return this.declarer?.depth === this.depth ? this.declarer.outerBindings : this.document.scope.bindings;
  }

  /** Goes to the end tag of the element that has just started. Tells whether there was no obstacle. */
  skip(): boolean {
    if (this.endLeaf() === true) return true;
    for (const { depth } = this; this.depth >= depth; ) if (this.next() === Walked.Obstacle) return false;
    return true;
  }

  /** Takes the next token, and gives its first word. */
  private advance(): number {
    const { words, token } = this;
    const head = words[token];
    this.textStart = this.at;
    this.textEnd = words[token + Word.Start];
    this.isEscaped = (head & Head.Escaped) !== 0;
    this.at = words[token + Word.End];
    this.token = token + Word.Count;
    return head;
  }

  private startTag(head: number, isEmpty: boolean): Walked {
    const { document, words } = this;
    const name = this.tape.name(head, this.textEnd + 1);
    this.index++;
    if (this.depth >= this.levels) return Walked.Obstacle;
    this.depth++;
    document.attributes.count = 0;
    if ((words[this.token] & Head.Kind) === Kind.Attribute && !this.readAttributes()) return Walked.Obstacle;
    if (!document.isSound(name) || (this.depth === 1 && name.namespace !== this.namespace)) return Walked.Obstacle;
    this.name = name;
    this.namespace = name.namespace;
    this.isEmpty = isEmpty;
    return Walked.StartTag;
  }

  /** Takes back the declarations of the elements below a depth. */
  private leave(depth: number): void {
    for (; this.declarer !== undefined && this.declarer.depth > depth; this.declarer = this.declarer.outer) {
      this.document.scope.restore(this.declarer.outerBindings);
    }
  }

  private readAttributes(): boolean {
    const { document, words, tape } = this;
    const { attributes, limits } = document;
    const serial = ++document.names.serial;
    const first = this.token;
    let hasPrefixes = false;
    for (let head = words[first]; (head & Head.Kind) === Kind.Attribute; head = words[this.token]) {
      const offset = words[this.token + Word.Link];
      const name = tape.name(head, offset);
      if (name.seenIn === serial || name.qualified === false || name.characters > limits.nameLength) return false;
      name.seenIn = serial;
      const attribute = attributes.add(name, offset);
      attribute.start = words[this.token + Word.Start];
      attribute.end = words[this.token + Word.End];
      attribute.encoded = (head & Head.Escaped) !== 0;
      attribute.namespace = '';
      this.token += Word.Count;
      if (name.declares === true) {
        if (!this.declare(attribute)) return false;
      } else if (name.prefix !== '') hasPrefixes = true;
    }
    if ((this.token - first) / Word.Count > Math.min(limits.attributes, MOST_ATTRIBUTES)) return false;
    return hasPrefixes === false || this.resolveAttributes();
  }

  private declare(attribute: Attribute): boolean {
    const { document } = this;
    const prefix = attribute.name.prefix === '' ? '' : attribute.name.localName;
    const uri = document.valueOf(attribute);
    document.attributes.count--;
    if (document.aliases !== undefined || declarationFault(prefix, uri, document.version) !== undefined) return false;
    const { depth, declarer } = this;
    if (declarer?.depth !== depth) this.declarer = { depth, outerBindings: document.scope.bindings, outer: declarer };
    document.scope.declare(prefix, document.names.uri(uri), uri === '');
    return true;
  }

  /** Two prefixes may stand for one namespace, and so hide a repeat (Namespaces §6.3). */
  private resolveAttributes(): boolean {
    const { items, count } = this.document.attributes;
    for (let at = 0; at < count; at++) {
      const { name } = items[at];
      if (name.prefix === '') continue;
      if (!this.document.isSound(name)) return false;
      items[at].namespace = name.namespace;
      for (let earlier = 0; earlier < at; earlier++)
        if (items[earlier].name.localName === name.localName && items[earlier].namespace === name.namespace)
          return false;
    }
    return true;
  }
}
