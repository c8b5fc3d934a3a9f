import { Entities } from '../dtd/entities.js';
import type { DtdHost } from '../dtd/host.js';
import type { Dtd } from '../dtd/read-doctype.js';
import type { Fault } from '../errors/fault.js';
import { type Limits, limitFault, resolveLimits } from '../limits.js';
import type { XmlReadOptions } from '../options.js';
import type { XmlVersion } from '../syntax/characters.js';
import { EXCERPT_REACH, Locator } from '../text/locator.js';
import type { Window } from '../text/window.js';
import { type Attribute, Attributes } from './attributes.js';
import { Anchor, Element } from './element.js';
import type { Name } from './name.js';
import type { NameTable } from './name-table.js';
import { NamespaceScope } from './namespace-scope.js';
import { Reporter } from './reporter.js';
import { SiblingCounts } from './sibling-counts.js';
import type { EventSink } from './sink.js';
import { applyDeclarations, checkName, resolveAttributes, resolveElement } from './start-tag.js';
import type { Workspace } from './workspace.js';

/** Where a tokenizer keeps the values of attributes that nobody has asked for yet. */
export interface ValueSource {
  decode(attribute: Attribute): string;
}

/** Events that have been read, and wait for a test on content before the rules see them. */
export interface HeldContent {
  /** The offset in the window from which their bytes are needed. */
  readonly start: number;
  /** While the rules see them, whether the current element has satisfied a test. */
  readonly isTested: boolean;
  /** The window has dropped this many bytes. */
  shift(count: number): void;
  /** Gives the rules the events that a pause has kept from them. */
  resume(): void;
}

/**
 * The state of a document as far as it is read: the open elements, the namespaces in scope, the current tag's
 * attributes. Both tokenizers tell it what they find; it checks what does not depend on syntax, and tells the sink.
 */
export class Document implements DtdHost {
  readonly limits: Limits;
  readonly namespaces: boolean;
  readonly defined: XmlReadOptions['entities'];
  readonly externalDtd: XmlReadOptions['dtd'];
  readonly aliases: XmlReadOptions['aliases'];
  readonly window: Window;
  readonly names: NameTable;
  readonly reporter: Reporter;
  readonly scope: NamespaceScope;
  attributes = new Attributes();
  /** Where the markup that is being reported starts and ends in the window; in an entity, its reference. */
  tokenStart = 0;
  tokenEnd = 0;
  /** Where the current run of text starts. */
  readonly textStart = new Anchor();
  current: Element;
  /** Whether the current start tag is an empty-element tag. */
  empty = false;
  /** The serial of the last element that had `xsi:nil="true"`. Its end tag needs to know, when its attributes are gone. */
  lastNil = -1;
  hasRoot = false;
  /** Whether the text of the leaf that is being offered holds references or CDATA. */
  isLeafEscaped = false;
  /** How many elements have started, those that were passed over included. */
  elementCount = 0;
  /** Is told before the window drops its first `count` bytes, while an element's source is being kept. */
  beforeSlide: ((count: number) => void) | undefined = undefined;
  /** What recovery has taken undeclared prefixes to mean. */
  readonly guesses: Map<string, string> | undefined;
  /** Asks the tokenizer to return after the current event. */
  paused = false;
  version: XmlVersion = '1.0';
  standalone = false;
  dtd: Dtd | undefined = undefined;
  held: HeldContent | undefined = undefined;
  sink!: EventSink;
  values!: ValueSource;
  /** The depth limit as a small integer, or 0 if the DTD declares attributes. */
  private plainDepth = 0;
  private knownEntities: Entities | undefined = undefined;
  private readonly siblings: SiblingCounts;

  constructor(options: XmlReadOptions, workspace: Workspace) {
    this.limits = resolveLimits(options.limits);
    this.namespaces = options.namespaces !== false;
    this.defined = options.entities;
    this.externalDtd = options.dtd;
    this.aliases = options.aliases;
    this.window = workspace.window;
    this.names = workspace.names;
    this.reporter = new Reporter(options, new Locator(this.window), this);
    this.guesses = this.reporter.mode === 'recover' ? new Map() : undefined;
    this.scope = new NamespaceScope(this.names);
    if (this.aliases?.[''] !== undefined) this.scope.declare('', this.names.uri(this.aliases['']));
    this.current = new Element(undefined, this.names.get(''));
    this.current.serial = ++this.names.serial;
    this.siblings = new SiblingCounts(this.current.serial);
  }

  get entities(): Entities {
    this.knownEntities ??= new Entities(this);
    return this.knownEntities;
  }

  /** For the next document of a sequence. */
  forgetDtd(): void {
    this.dtd = this.knownEntities = undefined;
  }

  /** Opens an element whose attributes are in `attributes`. */
  open(name: Name, empty: boolean): void {
    const parent = this.current;
    this.sink.beforeElement();
    if (parent.depth >= this.limits.depth) this.fail(limitFault(this.limits, 'depth'));
    const element = this.addChild(name);
    this.siblings.open(element);
    element.outerBindings = this.scope.bindings;
    element.set(this.tokenStart);
    this.current = element;
    this.empty = empty;
    if (parent.depth === 0) this.startRoot();
    if (name.qualified === false || name.characters > this.limits.nameLength) checkName(this, name, this.tokenStart);
    if (this.dtd !== undefined) applyDeclarations(this, this.dtd);
    if (this.attributes.count > 0) resolveAttributes(this);
    element.namespace = this.namespaceFor(name);
    this.sink.startElement();
    this.textStart.set(this.tokenEnd);
  }

  close(unclosed: boolean): void {
    const element = this.current;
    this.attributes.count = 0;
    this.sink.endElement(unclosed);
    if (this.scope.bindings !== element.outerBindings) this.scope.restore(element.outerBindings);
    this.siblings.close(element);
    this.current = element.parent;
    this.empty = false;
    this.textStart.set(this.tokenEnd);
  }

  /** How many levels of elements below the current one need no more than `isSound`: no root, limit or DTD concerns them. */
  get plainLevels(): number {
    const { depth } = this.current;
    return depth === 0 ? 0 : this.plainDepth - depth;
  }

  /** The namespace of an element's name, in the bindings as they are now. */
  namespaceFor(name: Name): string {
    return name.epoch === this.names.epoch ? name.namespace : resolveElement(this, name);
  }

  /** Opens an element for `EventSink.leaf`, with no event, and gives its text. */
  openLeaf(name: Name, namespace: string, start: number, close: number): string {
    this.enterLeaf(name, namespace, start);
    return this.window.text(start + name.size + 2, close, this.isLeafEscaped);
  }

  /** The same, without making its text. */
  enterLeaf(name: Name, namespace: string, start: number): void {
    const element = this.addChild(name);
    element.namespace = namespace;
    element.outerBindings = this.scope.bindings;
    element.set(start);
    this.current = element;
    this.textStart.set(start + name.size + 2);
  }

  closeLeaf(close: number): void {
    const { name, parent } = this.current;
    this.current = parent;
    this.textStart.set(close + name.size + 3);
  }

  /** Counts a child that has been checked without being opened, and the elements inside it. */
  passOver(name: Name, end: number, descendants: number): void {
    this.names.serial++;
    this.siblings.count(name, this.current);
    this.elementCount += 1 + descendants;
    this.textStart.set(end);
  }

  /** Whether a name would raise no fault here: it is a QName, not too long, and its prefix is declared. */
  isSound(name: Name): boolean {
    return name.epoch === this.names.epoch || this.resolveSound(name);
  }

  valueOf(attribute: Attribute): string {
    const { value } = attribute;
    if (typeof value === 'string') return value;
    if (value !== undefined) this.reporter.report(value, attribute.offset);
    attribute.value = value === undefined ? this.values.decode(attribute) : value.text;
    return attribute.value;
  }

  /** Refuses a value that has been joined from parts and has grown too large. */
  bounded(value: string): string {
    if (value.length > this.limits.valueSize) this.fail(limitFault(this.limits, 'valueSize'));
    return value;
  }

  /** Lets go of the bytes that are consumed, after noting the locations that may still be asked for. */
  slide(): void {
    const count = (Math.min(this.window.at, this.held?.start ?? this.window.at) - EXCERPT_REACH) & ~31;
    if (count < 0x1000) return;
    const { locator } = this.reporter;
    let outermost = this.current;
    while (outermost.depth > 1 && outermost.parent.location === undefined) outermost = outermost.parent;
    // In document order, so that lines are counted once.
    for (let element = outermost; element.depth > 0; element = element.child as Element) {
      element.location ??= locator.location(element.offset);
      if (element === this.current) break;
    }
    this.textStart.location ??= locator.location(this.textStart.offset);
    this.beforeSlide?.(count);
    locator.drop(count);
    this.held?.shift(count);
    this.tokenStart = this.tokenEnd = this.window.at;
  }

  bytesRead(): number {
    return this.reporter.locator.dropped + this.tokenEnd;
  }

  /** Reports a fault at the current token, or `index` characters into it. */
  report(fault: Fault, index?: number): void {
    this.reporter.report(fault, this.offsetInToken(index));
  }

  fail(fault: Fault, index?: number): never {
    this.reporter.fail(fault, this.offsetInToken(index));
  }

  private startRoot(): void {
    this.hasRoot = true;
    this.plainDepth = this.dtd?.attributes.size ? 0 : Math.min(this.limits.depth, 0x3fffffff);
  }

  private resolveSound(name: Name): boolean {
    if (!name.qualified || name.characters > this.limits.nameLength) return false;
    if (this.namespaces) return this.scope.resolve(name) !== undefined;
    name.namespace = name.prefix;
    name.epoch = this.names.epoch;
    return true;
  }

  private addChild(name: Name): Element {
    const parent = this.current;
    parent.child ??= new Element(parent, name);
    const element = parent.child;
    element.name = name;
    element.serial = ++this.names.serial;
    element.index = this.elementCount++;
    element.ordinal = this.siblings.count(name, parent);
    return element;
  }

  private offsetInToken(index = 0): number {
    if (index === 0) return this.tokenStart;
    const before = this.window.string(this.tokenStart, this.tokenEnd).slice(0, index);
    return this.tokenStart + new TextEncoder().encode(before).length;
  }
}
