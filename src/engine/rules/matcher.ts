import type { Document } from '../document/document.js';
import { type ElementWalker, Walked } from '../document/element-walker.js';
import type { Name } from '../document/name.js';
import type { EventSink } from '../document/sink.js';
import { messageOf, XmlError } from '../errors/xml-error.js';
import { append } from '../syntax/long-text.js';
import { Need } from './actions.js';
import { Captures } from './captures.js';
import { Dispatcher } from './dispatcher.js';
import { Leftovers } from './leftovers.js';
import { Lookahead } from './lookahead.js';
import { MatchedElement } from './matched-element.js';
import { Moment, ParseContext } from './parse-context.js';
import type { WholeHandler } from './path-rule.js';
import type { Test } from './path-test.js';
import type { RestHandlers } from './rule.js';
import type { RuleSet } from './rule-set.js';
import { Stepper } from './stepper.js';
import { Threads } from './threads.js';

export interface MatcherOptions {
  readonly trace?: ((line: string) => void) | undefined;
  /** Its text handler must ignore white space at the start of a run. */
  readonly unmatched?: RestHandlers<never> | undefined;
}

const passOver: WholeHandler = (_, walker) => walker.next() === Walked.StartTag && walker.skip();

/**
 * Runs rules over a document's events. Below an element that no rule reaches it only counts depth.
 * No method here holds a closure: V8 would allocate its scope on every call, for skipped elements too.
 */
export class Matcher implements EventSink {
  wantsText = false;
  skipsBlank = false;
  wantsNotes = false;
  interest = -1;
  readonly tokens = undefined;
  /** Called when the outermost element has ended. */
  onEnd: (() => void) | undefined = undefined;
  private readonly threads = new Threads();
  private readonly stepper: Stepper;
  private readonly context: ParseContext;
  private readonly dispatcher: Dispatcher;
  private readonly leftovers: Leftovers;
  private readonly trace: MatcherOptions['trace'];
  private readonly reportsUnmatched: boolean;
  private readonly recovers: boolean;
  /** Whether every element must have its events, for a trace, a report or a repair. */
  private readonly isWatched: boolean;
  private captures: Captures | undefined = undefined;
  private lookahead: Lookahead | undefined = undefined;
  private frame = new MatchedElement();
  /** How many open elements no rule reaches. */
  private skipped = 0;
  private textRun = '';
  /** What `wantsWhole` has found. */
  private wholeHandler: WholeHandler | undefined = undefined;
  private wholeUser: unknown = undefined;

  constructor(
    private readonly document: Document,
    rules: RuleSet<never>,
    user: unknown,
    options: MatcherOptions,
  ) {
    const { threads } = this;
    const { trace, unmatched } = options;
    this.stepper = new Stepper(document, threads, this);
    this.context = new ParseContext(document, threads, this.stepper);
    this.dispatcher = new Dispatcher(document, threads, this.context, trace);
    this.leftovers = new Leftovers(
      document,
      threads,
      this.context,
      this.dispatcher,
      unmatched as RestHandlers<unknown>,
      user,
    );
    this.trace = trace;
    this.reportsUnmatched = unmatched !== undefined;
    this.recovers = document.reporter.mode === 'recover';
    this.isWatched = trace !== undefined || this.reportsUnmatched || this.recovers;
    threads.addAlone(rules.root, user);
  }

  beforeElement(): void {
    if (this.skipped === 0 && this.textRun.length > 0) this.endTextRun();
  }

  startElement(): void {
    this.captures?.startElement();
    if (this.skipped > 0) this.skipped++;
    else this.match();
  }

  endElement(unclosed: boolean): void {
    this.captures?.endElement(unclosed);
    if (this.skipped > 1) this.skipped--;
    else this.leave(unclosed);
  }

  strayEndTag(name: string): void {
    this.captures?.strayEndTag(name);
  }

  /** Where one text rule is all that concerns an element, this spares its threads and its frame. */
  leaf(name: Name, start: number, close: number): boolean {
    const { document } = this;
    if (this.skipped > 0 || this.captures !== undefined || this.trace !== undefined) return false;
    const thread = this.threads.sole(this.frame.first, name.bit);
    if (thread === undefined) return false;
    const namespace = document.namespaceFor(name);
    const action = thread.state.route(name, namespace)?.leaf;
    if (action === undefined) return false;
    if (this.textRun.length > 0) this.endTextRun();
    document.enterLeaf(name, namespace, start);
    const { window, isLeafEscaped } = document;
    const { readBytes, takesRuns } = action;
    const from = start + name.size + 2;
    if (
      readBytes === undefined ||
      isLeafEscaped === true ||
      !readBytes(thread.user as never, window.bytes, from, close)
    ) {
      const text = window.text(from, close, isLeafEscaped);
      this.context.moment = takesRuns === true ? Moment.Run : Moment.Content;
      if (takesRuns === false || text.length > 0) this.dispatcher.text(action, thread.user, text);
    }
    document.closeLeaf(close);
    return true;
  }

  wantsWhole(name: Name): boolean {
    const { document } = this;
    if (this.skipped > 0 || this.captures !== undefined || this.isWatched === true) return false;
    const thread = this.threads.sole(this.frame.first, name.bit);
    if (thread === undefined || !document.isSound(name)) return false;
    const route = thread.state.route(name, name.namespace);
    // A name that only shares its bit with a wanted one.
    const isUnwanted = route === undefined && (this.frame.needs & (Need.Text | Need.Notes | Need.Rest)) === 0;
    this.wholeHandler = isUnwanted ? passOver : route?.whole;
    this.wholeUser = thread.user;
    return this.wholeHandler !== undefined;
  }

  whole(walker: ElementWalker): boolean {
    if (this.textRun.length > 0) this.endTextRun();
    return (this.wholeHandler as WholeHandler)(this.wholeUser as never, walker);
  }

  text(text: string): void {
    this.captures?.text(text);
    if ((this.frame.needs & Need.Text) === 0 || (this.skipped > 0 && !this.recovers)) return;
    this.textRun = this.textRun.length === 0 ? text : this.document.bounded(append(this.textRun, text));
  }

  comment(text: string): void {
    if (this.note(`<!--${text}-->`)) this.leftovers.comment(this.frame, text);
  }

  instruction(target: string, data: string): void {
    if (this.note(`<?${target}${data && ` ${data}`}?>`)) this.leftovers.instruction(this.frame, target, data);
  }

  guessNamespace(prefix: string): string | undefined {
    const { items, count } = this.threads;
    let uri: string | undefined;
    for (let index = count - 1; index >= 0; index--) uri ??= items[index].state.set.namespaceOf(prefix);
    return uri;
  }

  /** What a handler threw, as an XmlError. */
  wrap(thrown: unknown): XmlError {
    if (thrown instanceof XmlError) return thrown;
    return this.context.error('handler-failed', `A handler threw: ${messageOf(thrown)}`, { cause: thrown });
  }

  /** Whether the current element passes a test on its content. */
  passes(test: Test, loose: boolean): boolean {
    this.lookahead ??= new Lookahead(this.document, this);
    return this.lookahead.passes(test, loose);
  }

  /** Steps down to the current element and runs the handlers for its start tag, unless its content must decide first. */
  match(): void {
    const { threads, frame: parent, context } = this;
    const first = threads.count;
    context.moment = Moment.StartTag;
    threads.needs = threads.interest = 0;
    const matched = this.stepper.step(parent.first);
    if (this.lookahead?.hold() === true) {
      threads.count = first;
      return;
    }
    if (!matched && (parent.needs & (Need.Rest | Need.Fallback | Need.Own)) !== 0) this.unmatched(parent, first);
    this.trace?.(`${context.line}:${context.column} ${threads.count === first ? 'skip' : 'enter'} ${context.path}`);
    if (threads.count === first) {
      this.skipped = 1;
      // In recovery the element may prove to be unclosed, as HTML's <br> is, and its text to be its parent's.
      this.listen(this.recovers === true ? parent.needs & Need.Text : 0, 0);
      return;
    }
    parent.child ??= new MatchedElement(parent);
    const frame = parent.child;
    this.frame = frame;
    frame.first = first;
    if ((threads.needs & (Need.Tags | Need.Attributes)) !== 0) this.dispatcher.startTag(first);
    frame.needs = threads.needs;
    frame.interest = this.trace === undefined ? threads.interest : -1;
    if ((frame.needs & (Need.Capture | Need.Rest)) !== 0 || this.reportsUnmatched === true)
      this.startRareRules(frame, matched);
    this.listen(frame.needs, frame.interest);
  }

  /** The current element has matched no step. */
  private unmatched(parent: MatchedElement, first: number): void {
    const { threads } = this;
    const before = threads.count;
    if ((parent.needs & (Need.Rest | Need.Fallback)) !== 0) this.leftovers.element(parent, first);
    const isTaken = threads.count > before || this.document.held?.isTested === true;
    if ((parent.needs & Need.Own) !== 0 && !isTaken) parent.unboundChild ??= this.context.name;
  }

  private startRareRules(frame: MatchedElement, matched: boolean): void {
    const { threads, document } = this;
    if ((frame.needs & Need.Capture) !== 0) {
      this.captures ??= new Captures(document);
      for (let index = frame.first; index < threads.count; index++) this.captures.start(threads.items[index]);
    }
    if (this.reportsUnmatched && matched && this.captures === undefined && (frame.needs & Need.Rest) === 0) {
      frame.needs |= Need.Fallback | Need.RestText;
    }
    if ((frame.needs & (Need.Rest | Need.Fallback)) !== 0 && document.attributes.count > 0)
      this.leftovers.attributes(frame);
  }

  private leave(unclosed: boolean): void {
    // Which children an element that was left open has is a guess, and the repair has been reported.
    if (unclosed === true) this.frame.unboundChild = undefined;
    if (this.skipped === 0) this.endFrame(this.frame);
    else if (!unclosed) this.textRun = '';
    this.skipped = 0;
    this.listen(this.frame.needs, this.frame.interest);
    if (this.onEnd !== undefined && this.frame.parent === this.frame) this.onEnd();
  }

  private endFrame(frame: MatchedElement): void {
    const { needs, first } = frame;
    if (this.textRun.length > 0) this.endTextRun();
    if ((needs & Need.Own) !== 0) {
      this.context.unboundChild = frame.unboundChild;
      this.context.isCaptured = this.captures !== undefined;
      this.dispatcher.ownText(first, frame.ownText);
      this.context.unboundChild = frame.unboundChild = undefined;
      frame.ownText = '';
    }
    if ((needs & Need.Capture) !== 0) this.endCaptures(this.captures as Captures);
    if ((needs & (this.trace === undefined ? Need.EndTag : Need.Tags)) !== 0) this.dispatcher.endTag(first);
    this.threads.count = first;
    this.frame = frame.parent;
  }

  private endTextRun(): void {
    const { frame, textRun } = this;
    const { needs, ownText } = frame;
    this.textRun = '';
    if ((needs & Need.Own) !== 0)
      frame.ownText = ownText.length === 0 ? textRun : this.document.bounded(append(ownText, textRun));
    if ((needs & Need.Runs) !== 0) this.dispatcher.mixedText(frame.first, textRun);
    if ((needs & (Need.RestText | Need.TextTaken)) === Need.RestText) this.leftovers.text(frame, textRun);
  }

  private endCaptures(captures: Captures): void {
    this.context.moment = Moment.Content;
    for (const capture of captures.end()) this.dispatcher.text(capture.action, capture.user, capture.result());
    if (captures.isEmpty) this.captures = undefined;
  }

  /** Tells whether a rest rule wants this comment or instruction. */
  private note(markup: string): boolean {
    const { needs } = this.frame;
    this.captures?.markup(markup);
    if (this.skipped > 0 || (needs & Need.Notes) === 0) return false;
    // Where no rule needs the run whole, the text so far is handed over first, so that both are seen in order.
    if (this.textRun.length > 0 && (needs & Need.WholeRuns) === 0) this.endTextRun();
    return true;
  }

  private listen(needs: number, interest: number): void {
    const capturing = this.captures !== undefined;
    this.wantsText = capturing || (needs & Need.Text) !== 0;
    // In recovery a run may go on through an element that no rule reaches, so white space there is not at its start.
    const startsRun = this.recovers === false || (this.skipped === 0 && this.textRun.length === 0);
    this.skipsBlank = !capturing && (needs & Need.Blanks) === 0 && startsRun;
    this.wantsNotes = capturing || (needs & Need.Notes) !== 0;
    this.interest = capturing || (needs & (Need.Text | Need.Notes | Need.Rest)) !== 0 ? -1 : interest;
  }
}
