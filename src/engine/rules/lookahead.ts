import type { Attributes } from '../document/attributes.js';
import type { Document, HeldContent } from '../document/document.js';
import type { NamespaceBinding } from '../document/namespace-scope.js';
import { isRelay } from '../document/relay.js';
import type { EventSink } from '../document/sink.js';
import { limitFault } from '../limits.js';
import type { SourceLocation } from '../text/locator.js';
import { HeldElement, hasMatch, NO_ATTRIBUTES } from './held-element.js';
import type { Test } from './path-test.js';

/** What a held event counts against the limit `valueSize` besides its bytes, for the objects that it takes. */
const COST_OF_EVENT = 16;

/** A tag, a comment or an instruction, with the text before it and all that a handler can see of the document there. */
class HeldEvent {
  tokenStart: number;
  tokenEnd: number;
  textOffset: number;
  readonly textLocation: SourceLocation | undefined;
  readonly bindings: NamespaceBinding | undefined;
  readonly lastNil: number;
  readonly serial: number;
  readonly empty: boolean;

  constructor(
    document: Document,
    readonly held: HeldElement,
    readonly text: string,
    readonly kind: 'start' | 'end' | 'unclosed' | ((sink: EventSink) => void),
  ) {
    this.tokenStart = document.tokenStart;
    this.tokenEnd = document.tokenEnd;
    this.textOffset = document.textStart.offset;
    this.textLocation = document.textStart.location;
    this.bindings = document.scope.bindings;
    this.lastNil = document.lastNil;
    this.serial = document.names.serial;
    this.empty = document.empty;
  }

  restore(document: Document): void {
    document.tokenStart = this.tokenStart;
    document.tokenEnd = this.tokenEnd;
    document.textStart.offset = this.textOffset;
    document.textStart.location = this.textLocation;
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
export class Lookahead implements EventSink, HeldContent {
  readonly wantsText = true;
  readonly wantsNotes = true;
  readonly interest = -1;
  readonly tokens = undefined;
  /** While events are played, the element that they have reached. */
  private played: HeldElement | undefined = undefined;
  /** The tests of the outermost held element that have no answer yet, and whether each matches loosely. */
  private waiting: [Test, boolean][] = [];
  private events: HeldEvent[] = [];
  /** If a pause has stopped the playing, the index of the next event. Otherwise 0. */
  private next = 0;
  /** Which of the two gets the document's events: this, or the matcher. */
  private receiver: EventSink = this;
  private open!: HeldElement;
  private pendingText = '';

  constructor(
    private readonly document: Document,
    private readonly matcher: EventSink & { match(): void },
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
    this.handTo(this);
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
      event.textOffset -= count;
      if (event.kind !== 'start') continue;
      event.held.element.offset -= count;
      for (const attribute of event.held.attributes.items) attribute.offset -= count;
    }
  }

  resume(): void {
    if (this.next > 0) this.play(true);
  }

  beforeElement(): void {
    if (this.next > 0) this.catchUp().beforeElement();
  }

  startElement(): void {
    this.open = new HeldElement(this.document, this.open);
    this.record('start');
  }

  endElement(unclosed: boolean): void {
    if (this.next > 0) {
      this.catchUp().endElement(unclosed);
      return;
    }
    const ended = this.open;
    const { parent } = ended;
    this.record(unclosed ? 'unclosed' : 'end');
    ended.hasEnded = true;
    if (parent === undefined) {
      this.play(true);
      return;
    }
    parent.text += ended.text;
    parent.children.push(ended);
    this.open = parent;
    if (parent.parent !== undefined) return;
    this.waiting = this.waiting.filter(([test, loose]) => !(isAboutOneChild(test) && hasMatch([ended], test, loose)));
    if (this.waiting.length === 0) this.play(true);
  }

  leaf(): boolean {
    return false;
  }

  text(text: string): void {
    if (this.next > 0) {
      this.catchUp().text(text);
      return;
    }
    this.pendingText += text;
    this.open.text += text;
  }

  comment(text: string): void {
    this.note((sink) => sink.comment(text));
  }

  instruction(target: string, data: string): void {
    this.note((sink) => sink.instruction(target, data));
  }

  strayEndTag(name: string): void {
    this.note((sink) => sink.strayEndTag?.(name));
  }

  guessNamespace(prefix: string): string | undefined {
    return this.matcher.guessNamespace(prefix);
  }

  private note(tell: (sink: EventSink) => void): void {
    if (this.next > 0) tell(this.catchUp());
    else this.record(tell);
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

  /** Plays events until they run out or, if `mayPause`, until a handler asks for a pause. */
  private play(mayPause: boolean): void {
    const { document, events } = this;
    const { current, attributes } = document;
    const live = new HeldEvent(document, this.open, '', 'end');
    this.handTo(this.matcher);
    if (this.next === 0) {
      this.waiting = [];
      this.show(events[0], events[0].held.attributes);
      this.matcher.match();
    }
    // One answer may lead to the next test of the same step, as in a[b][c].
    if (this.waiting.length === 0) {
      let next = Math.max(this.next, 1);
      do this.playEvent(events[next++]);
      while (next < events.length && !(mayPause && document.paused));
      this.next = next < events.length ? next : 0;
      if (this.next === 0) this.events = [];
      else this.handTo(this);
    }
    live.restore(document);
    document.current = current;
    document.attributes = attributes;
    this.played = undefined;
    if (isRelay(document.sink)) document.sink.passTo(this.receiver);
  }

  /** A relay stays in front, and is not given the played events: it has seen them already. */
  private handTo(receiver: EventSink): void {
    const { document } = this;
    this.receiver = receiver;
    if (isRelay(document.sink)) document.sink.passTo(receiver);
    else document.sink = receiver;
  }

  /** For an event that comes although there is a pause. Plays the rest, and gives the sink that the event is for. */
  private catchUp(): EventSink {
    this.play(false);
    return isRelay(this.document.sink) ? this.receiver : this.document.sink;
  }

  private playEvent(event: HeldEvent): void {
    const { document, matcher } = this;
    const { kind, text, held } = event;
    this.show(event, kind === 'start' ? held.attributes : NO_ATTRIBUTES);
    if (kind === 'start') {
      document.current = held.element.parent;
      document.scope.moveTo(held.element.outerBindings);
      this.played = held.parent;
    }
    if (text !== '') matcher.text(text);
    if (kind === 'start') {
      matcher.beforeElement();
      this.show(event, held.attributes);
      matcher.startElement();
    } else if (typeof kind === 'string') matcher.endElement(kind === 'unclosed');
    else kind(matcher);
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
