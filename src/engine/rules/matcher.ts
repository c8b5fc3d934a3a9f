import type { Document } from '../document/document.js';
import type { Sink } from '../document/sink.js';
import { messageOf, XmlError } from '../errors/xml-error.js';
import { limitFault } from '../limits.js';
import { Capture } from './capture.js';
import { Dispatcher } from './dispatcher.js';
import { Moment, ParseContext } from './parse-context.js';
import type { RestHandlers } from './rule.js';
import type { RuleSet } from './rule-set.js';
import { Stepper } from './stepper.js';
import { Threads } from './threads.js';

/** What the rules at an element need, as bits. */
const enum Need {
  Runs = 1,
  Own = 2,
  /** Text is wanted by a rest rule. */
  RestText = 4,
  Text = Runs | Own | RestText,
  Notes = 8,
  Rest = 16,
  /** There is no rest rule, so what no rule takes goes to the handlers for unmatched content. */
  Fallback = 32,
  /** A text rule reads the text, so it is not left for a rest rule; and one that needs each run in one piece. */
  TextTaken = 64,
  WholeRuns = 128,
}

/** An open element that rules reach. There is one of these for each depth, used again. */
class Frame {
  readonly parent: Frame;
  child: Frame | undefined = undefined;
  /** Where its threads start. */
  first = 0;
  needs = 0;
  ownText = '';

  constructor(parent?: Frame) {
    this.parent = parent ?? this;
  }
}

export interface MatcherOptions {
  readonly trace?: ((line: string) => void) | undefined;
  readonly unmatched?: RestHandlers<never> | undefined;
}

/** Runs rules over a document's events. Below an element that no rule reaches it only counts depth. */
export class Matcher implements Sink {
  wantsText = false;
  wantsNotes = false;
  readonly tokens = undefined;
  /** Called when the outermost element has ended. */
  onEnd: (() => void) | undefined = undefined;
  private readonly context: ParseContext;
  private readonly threads = new Threads();
  private readonly stepper: Stepper;
  private readonly dispatcher: Dispatcher;
  private readonly trace: MatcherOptions['trace'];
  private readonly reportsUnmatched: boolean;
  private readonly captures: Capture[] = [];
  private frame = new Frame();
  /** How many open elements no rule reaches. */
  private skipped = 0;
  private run = '';

  constructor(
    private readonly document: Document,
    rules: RuleSet<never>,
    user: unknown,
    { trace, unmatched }: MatcherOptions,
  ) {
    this.stepper = new Stepper(document, this.threads);
    this.context = new ParseContext(document, this.threads, this.stepper);
    this.dispatcher = new Dispatcher(
      document,
      this.threads,
      this.context,
      trace,
      unmatched as RestHandlers<unknown>,
      user,
    );
    this.trace = trace;
    this.reportsUnmatched = unmatched !== undefined;
    this.threads.addRoot(rules.root, user);
  }

  beforeElement(): void {
    if (this.run !== '' && this.skipped === 0) this.endRun();
  }

  startElement(): void {
    if (this.captures.length > 0) this.capture((capture) => capture.startElement());
    if (this.skipped > 0) this.skipped++;
    else this.match();
  }

  endElement(unclosed: boolean): void {
    if (this.captures.length > 0) for (const capture of this.captures) capture.endElement();
    if (this.skipped === 0) {
      this.leave();
    } else if (--this.skipped === 0) {
      // The text of an element that was never closed, such as HTML's <br>, is its parent's.
      if (!unclosed) this.run = '';
      this.listen(this.frame.needs);
    }
    if (this.onEnd !== undefined && this.skipped === 0 && this.frame.parent === this.frame) this.onEnd();
  }

  text(text: string): void {
    if (this.captures.length > 0) this.capture((capture) => capture.text(text));
    if ((this.frame.needs & Need.Text) === 0 || (this.skipped > 0 && this.document.reporter.mode !== 'recover')) return;
    this.run = this.run === '' ? text : this.bounded(this.run + text);
  }

  comment(text: string): void {
    this.note(`<!--${text}-->`, (rest) => rest.comment?.(text, this.context));
  }

  instruction(target: string, data: string): void {
    this.note(`<?${target}${data && ` ${data}`}?>`, (rest) => rest.instruction?.(target, data, this.context));
  }

  guessNamespace(prefix: string): string | undefined {
    let uri: string | undefined;
    for (let index = this.threads.count - 1; index >= 0; index--)
      uri ??= this.threads.items[index].state.set.namespaceOf(prefix);
    return uri;
  }

  /** What a handler threw, as an XmlError. */
  wrap(thrown: unknown): XmlError {
    if (thrown instanceof XmlError) return thrown;
    return this.context.error('handler-failed', `A handler threw: ${messageOf(thrown)}`, { cause: thrown });
  }

  private match(): void {
    const { threads, frame: parent, context } = this;
    const first = threads.count;
    context.moment = Moment.StartTag;
    const matched = this.stepper.step(parent.first);
    if (!matched && (parent.needs & (Need.Rest | Need.Fallback)) !== 0) {
      const fallback = (parent.needs & Need.Fallback) !== 0 && !threads.reach(first);
      this.dispatcher.rest(parent.first, first, fallback, (rest) => rest.element?.(context));
    }
    this.trace?.(`${context.line}:${context.column} ${threads.count === first ? 'skip' : 'enter'} ${context.path}`);
    if (threads.count === first) {
      this.skipped = 1;
      this.listen(this.document.reporter.mode === 'recover' ? parent.needs & Need.Text : 0);
      return;
    }
    parent.child ??= new Frame(parent);
    this.frame = parent.child;
    this.frame.first = first;
    this.dispatcher.startTag(first);
    this.frame.needs = this.survey(first, matched);
    this.listen(this.frame.needs);
  }

  /** Works out what the current element's rules need, and starts their captures. */
  private survey(first: number, matched: boolean): number {
    const { items, count } = this.threads;
    let needs = 0;
    for (let index = first; index < count; index++) {
      const { actions, user, state } = items[index];
      const active = !state.set.passive;
      if (actions.runs.length > 0) needs |= active ? Need.Runs | Need.TextTaken | Need.WholeRuns : Need.Runs;
      if (actions.owns.length > 0) needs |= active ? Need.Own | Need.TextTaken : Need.Own;
      if (actions.rests.length > 0) {
        needs |=
          (active ? Need.Rest : 0) |
          (actions.wantsRestText ? Need.RestText : 0) |
          (actions.wantsNotes ? Need.Notes : 0);
      }
      if (actions.captures.length === 0) continue;
      for (const action of actions.captures) this.captures.push(new Capture(this.document, action, user));
    }
    if (this.reportsUnmatched && matched && this.captures.length === 0 && (needs & Need.Rest) === 0) {
      needs |= Need.Fallback | Need.RestText;
    }
    if ((needs & (Need.Rest | Need.Fallback)) !== 0 && this.document.attributes.count > 0) {
      this.dispatcher.restOfAttributes(first, (needs & Need.Fallback) !== 0);
    }
    return needs;
  }

  private leave(): void {
    const { frame, threads, dispatcher } = this;
    if (this.run !== '') this.endRun();
    if ((frame.needs & Need.Own) !== 0) {
      dispatcher.ownText(frame.first, frame.ownText);
      frame.ownText = '';
    }
    if (this.captures.length > 0) this.endCaptures();
    dispatcher.endTag(frame.first);
    threads.count = frame.first;
    this.frame = frame.parent;
    this.listen(this.frame.needs);
  }

  private endRun(): void {
    const { frame, run } = this;
    const { needs, first } = frame;
    this.run = '';
    if ((needs & Need.Own) !== 0) frame.ownText = frame.ownText === '' ? run : this.bounded(frame.ownText + run);
    if ((needs & Need.Runs) !== 0) this.dispatcher.run(first, run);
    if ((needs & (Need.RestText | Need.TextTaken)) !== Need.RestText) return;
    this.context.moment = Moment.Run;
    this.dispatcher.rest(first, this.threads.count, (needs & Need.Fallback) !== 0, (rest) =>
      rest.text?.(run, this.context),
    );
  }

  private endCaptures(): void {
    const { depth } = this.document.current;
    const ended = this.captures.splice(this.captures.findLastIndex((capture) => capture.depth < depth) + 1);
    this.context.moment = Moment.Content;
    for (const { action, user, output } of ended) this.dispatcher.texts([action], user, this.bounded(output));
  }

  private note(markup: string, call: (handlers: RestHandlers<unknown>) => void): void {
    this.capture((capture) => capture.markup(markup));
    if (this.skipped > 0 || (this.frame.needs & Need.Notes) === 0) return;
    // Where no rule needs the run whole, the text so far is handed over first, so that both are seen in order.
    if (this.run !== '' && (this.frame.needs & Need.WholeRuns) === 0) this.endRun();
    this.context.moment = Moment.Token;
    this.dispatcher.rest(this.frame.first, this.threads.count, false, call);
  }

  private capture(add: (capture: Capture) => void): void {
    for (const capture of this.captures) {
      add(capture);
      this.bounded(capture.output);
    }
  }

  private listen(needs: number): void {
    const capturing = this.captures.length > 0;
    this.wantsText = capturing || (needs & Need.Text) !== 0;
    this.wantsNotes = capturing || (needs & Need.Notes) !== 0;
  }

  private bounded(value: string): string {
    const { limits } = this.document;
    if (value.length > limits.valueSize) this.document.fail(limitFault(limits, 'valueSize'));
    return value;
  }
}
