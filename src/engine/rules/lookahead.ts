import type { Attributes } from '../document/attributes.js';
import type { Document, HeldContent } from '../document/document.js';
import type { Binding } from '../document/namespace-scope.js';
import type { Sink } from '../document/sink.js';
import { limitFault } from '../limits.js';
import type { Place } from '../text/locator.js';
import { HeldElement, hasMatch } from './held-element.js';
import type { Test } from './path-test.js';

/** What a held event counts against the limit `valueSize` besides its bytes, for the objects that it takes. */
const COST_OF_EVENT = 16;

/** A tag, a comment or an instruction, with the text before it and all that a handler can see of the document there. */
class HeldEvent {
  tokenStart: number;
  tokenEnd: number;
  runOffset: number;
  readonly runPlace: Place | undefined;
  readonly bindings: Binding | undefined;
  readonly lastNil: number;
  readonly serial: number;
  readonly empty: boolean;

  constructor(
    document: Document,
    readonly held: HeldElement,
    readonly text: string,
    readonly kind: 'start' | 'end' | 'unclosed' | ((sink: Sink) => void),
  ) {
    this.tokenStart = document.tokenStart;
    this.tokenEnd = document.tokenEnd;
    this.runOffset = document.run.offset;
    this.runPlace = document.run.place;
    this.bindings = document.scope.bindings;
    this.lastNil = document.lastNil;
    this.serial = document.names.serial;
    this.empty = document.empty;
  }

  restore(document: Document): void {
    document.tokenStart = this.tokenStart;
    document.tokenEnd = this.tokenEnd;
    document.run.offset = this.runOffset;
    document.run.place = this.runPlace;
    document.scope.moveTo(this.bindings);
    document.lastNil = this.lastNil;
    document.names.serial = this.serial;
    document.empty = this.empty;
    document.current = this.held.element;
  }
}

/**
 * Answers tests on content, such as `a[b="v"]`. It takes the matcher's place as the document's sink, holds the events
 * of the tested element until the answer is known, and then plays them to the matcher. No handler runs on a guess, so
 * to the rules such a test is like one of an attribute.
 */
export class Lookahead implements Sink, HeldContent {
  readonly wantsText = true;
  readonly wantsNotes = true;
  readonly interest = -1;
  readonly tokens = undefined;
  /** While events are played, the element that they have reached. */
  private played: HeldElement | undefined = undefined;
  /** The tests of the outermost held element that have no answer yet, and whether each matches loosely. */
  private waiting: [Test, boolean][] = [];
  private events: HeldEvent[] = [];
  private open!: HeldElement;
  private pendingText = '';

  constructor(
    private readonly document: Document,
    private readonly matcher: Sink & { match(): void },
  ) {
    document.held = this;
  }

  /** Whether the current element passes a test on content. If that is not known yet, `hold` will say so. */
  passes(test: Test, loose: boolean): boolean {
    const { played } = this;
    if (played?.passes(test, loose)) return true;
    if (!played?.hasEnded) this.waiting.push([test, loose]);
    return false;
  }

  /** Holds the current element if a test waits for its content, and tells whether it does. */
  hold(): boolean {
    if (this.waiting.length === 0) return false;
    if (this.played === undefined) {
      this.open = new HeldElement(this.document, undefined);
      this.record('start');
    }
    this.document.sink = this;
    return true;
  }

  get start(): number {
    return this.events[0]?.tokenStart ?? Number.POSITIVE_INFINITY;
  }

  get isTested(): boolean {
    return this.played?.isTested === true;
  }

  shift(count: number): void {
    for (const event of this.events) {
      event.tokenStart -= count;
      event.tokenEnd -= count;
      event.runOffset -= count;
      if (event.kind !== 'start') continue;
      event.held.element.offset -= count;
      for (const attribute of event.held.attributes.items) attribute.offset -= count;
    }
  }

  beforeElement(): void {}

  startElement(): void {
    this.open = new HeldElement(this.document, this.open);
    this.record('start');
  }

  endElement(unclosed: boolean): void {
    const ended = this.open;
    const { parent } = ended;
    this.record(unclosed ? 'unclosed' : 'end');
    ended.hasEnded = true;
    if (parent === undefined) {
      this.play();
      return;
    }
    parent.text += ended.text;
    parent.children.push(ended);
    this.open = parent;
    if (parent.parent !== undefined) return;
    this.waiting = this.waiting.filter(([test, loose]) => !(isAboutOneChild(test) && hasMatch([ended], test, loose)));
    if (this.waiting.length === 0) this.play();
  }

  leaf(): boolean {
    return false;
  }

  text(text: string): void {
    this.pendingText += text;
    this.open.text += text;
  }

  comment(text: string): void {
    this.record((sink) => sink.comment(text));
  }

  instruction(target: string, data: string): void {
    this.record((sink) => sink.instruction(target, data));
  }

  strayEndTag(name: string): void {
    this.record((sink) => sink.strayEndTag?.(name));
  }

  guessNamespace(prefix: string): string | undefined {
    return this.matcher.guessNamespace(prefix);
  }

  private record(kind: HeldEvent['kind']): void {
    const { document, events } = this;
    events.push(new HeldEvent(document, this.open, this.pendingText, kind));
    this.pendingText = '';
    if (document.tokenEnd - this.start + events.length * COST_OF_EVENT <= document.limits.valueSize) return;
    const fault = limitFault(document.limits, 'valueSize');
    const reason = `<${events[0].held.element.name.text}> is too large to hold while a path tests its content.`;
    document.reporter.fail({ ...fault, reason }, this.start);
  }

  private play(): void {
    const { document, events, matcher } = this;
    const { current, attributes } = document;
    this.waiting = [];
    document.sink = matcher;
    this.show(events[0], events[0].held.attributes);
    matcher.match();
    // One answer may lead to the next test of the same step, as in a[b][c].
    if (this.waiting.length === 0) {
      for (let index = 1; index < events.length; index++) this.playEvent(events[index], attributes);
      this.events = [];
    }
    events[events.length - 1].restore(document);
    document.current = current;
    document.attributes = attributes;
    this.played = undefined;
  }

  /** `none` are the document's own attributes, which are empty at the end tag that it has reached. */
  private playEvent(event: HeldEvent, none: Attributes): void {
    const { document, matcher } = this;
    const { kind, text, held } = event;
    this.show(event, kind === 'start' ? held.attributes : none);
    if (kind === 'start') {
      document.current = held.element.parent;
      document.scope.moveTo(held.element.outerBindings);
      this.played = held.parent;
    }
    if (text !== '' && matcher.wantsText) matcher.text(text);
    if (kind === 'start') {
      matcher.beforeElement();
      this.show(event, held.attributes);
      matcher.startElement();
    } else if (typeof kind === 'string') matcher.endElement(kind === 'unclosed');
    else if (matcher.wantsNotes) kind(matcher);
  }

  private show(event: HeldEvent, attributes: Attributes): void {
    event.restore(this.document);
    this.document.attributes = attributes;
    this.played = event.held;
  }
}

/** A position counts siblings, so such a test is answered only at the end tag. */
function isAboutOneChild({ kind, tests }: Test): boolean {
  return kind === 'child' && tests.every((test) => test.kind !== 'position');
}
