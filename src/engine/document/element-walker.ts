import { Head, Kind, Word } from '../kernel/layout.js';
import type { Attribute } from './attributes.js';
import type { Document } from './document.js';
import type { Name } from './name.js';
import { type Binding, declarationFault } from './namespace-scope.js';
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
  private textStart = 0;
  private textEnd = 0;
  private isEscaped = false;
  private words: Int32Array;
  private token = 0;
  private at = 0;
  private isEmpty = false;
  private depth = 0;
  private levels = 0;
  /** For each open element, the namespaces around it. One that has just ended is still in scope, for its text. */
  private readonly outerBindings: (Binding | undefined)[] = [];
  private hasEnded = false;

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
    this.isEmpty = this.hasEnded = false;
    this.depth = 0;
    this.levels = Math.min(document.plainLevels, MOST_LEVELS);
    this.outerBindings[0] = document.scope.bindings;
  }

  /** Ends a walk, and gives the index of the last token that it has read. */
  stop(): number {
    this.document.attributes.count = 0;
    this.leave(0);
    return this.token - Word.Count;
  }

  next(): Walked {
    if (this.hasEnded === true) this.leave(this.depth);
    const { words, token } = this;
    this.textStart = this.at;
    if (this.isEmpty === true) {
      this.isEmpty = false;
      this.textEnd = this.at;
      return this.endTag();
    }
    const head = words[token];
    const kind = head & Head.Kind;
    this.textEnd = words[token + Word.Start];
    this.isEscaped = (head & Head.Escaped) !== 0;
    this.at = words[token + Word.End];
    this.token = token + Word.Count;
    if (kind === Kind.EndTag) return this.endTag();
    if (kind <= Kind.EmptyTag) return this.startTag(head, kind === Kind.EmptyTag);
    return kind === Kind.Comment ? Walked.Comment : Walked.Obstacle;
  }

  /** The text between the last token and the one before it. */
  text(): string {
    const { textStart, textEnd } = this;
    return textStart === textEnd ? '' : this.document.window.text(textStart, textEnd, this.isEscaped);
  }

  /** What the last comment says. */
  comment(): string {
    return this.document.window.string(this.textEnd + '<!--'.length, this.at - '-->'.length);
  }

  /** The namespaces around the last start tag. They differ from those in scope by what it declares. */
  get outer(): Binding | undefined {
    return this.outerBindings[this.depth - 1];
  }

  /** Goes to the end tag of the element that has just started. Tells whether there was no obstacle. */
  skip(): boolean {
    for (const { depth } = this; this.depth >= depth; ) if (this.next() === Walked.Obstacle) return false;
    return true;
  }

  private startTag(head: number, isEmpty: boolean): Walked {
    const { document, words } = this;
    const name = this.tape.name(head, this.textEnd + 1);
    this.index++;
    if (this.depth >= this.levels) return Walked.Obstacle;
    this.outerBindings[this.depth++] = document.scope.bindings;
    document.attributes.count = 0;
    if ((words[this.token] & Head.Kind) === Kind.Attribute && !this.readAttributes()) return Walked.Obstacle;
    if (!document.isSound(name) || (this.depth === 1 && name.namespace !== this.namespace)) return Walked.Obstacle;
    this.name = name;
    this.namespace = name.namespace;
    this.isEmpty = isEmpty;
    return Walked.StartTag;
  }

  private endTag(): Walked {
    this.depth--;
    this.hasEnded = true;
    return Walked.EndTag;
  }

  private leave(depth: number): void {
    const { scope } = this.document;
    this.hasEnded = false;
    if (scope.bindings !== this.outerBindings[depth]) scope.restore(this.outerBindings[depth]);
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
