import type { Document } from '../document/document.js';
import { type Action, Need } from './actions.js';
import { findAttribute } from './names.js';
import { Moment, type ParseContext } from './parse-context.js';
import type { Thread, Threads } from './threads.js';

/** Thrown after a handler that called `stop()`, so that nothing else runs. */
export const STOP = Symbol('stop');

/** Calls the handlers of the current element's threads, which are those from `first` on. */
export class Dispatcher {
  constructor(
    private readonly document: Document,
    private readonly threads: Threads,
    private readonly context: ParseContext,
    private readonly trace: ((line: string) => void) | undefined,
  ) {}

  /** Tag rules, then attribute rules. A handler that enters a rule set adds a thread, which has its turn too. */
  startTag(first: number): void {
    const { threads } = this;
    const { items } = threads;
    for (let done = first; done < threads.count; ) {
      let end = done;
      while (end < threads.count) this.tags(items[end++], true);
      for (; done < end; done++) if ((items[done].actions.needs & Need.Attributes) !== 0) this.attributes(items[done]);
    }
  }

  /** From the innermost rule set out. */
  endTag(first: number): void {
    this.context.moment = Moment.Token;
    for (let index = this.threads.count - 1; index >= first; index--) this.tags(this.threads.items[index], false);
  }

  mixedText(first: number, text: string): void {
    const { items, count } = this.threads;
    this.context.moment = Moment.Run;
    for (let index = first; index < count; index++) {
      const { actions, user } = items[index];
      for (let action = 0; action < actions.runs.length; action++) this.text(actions.runs[action], user, text);
    }
  }

  ownText(first: number, text: string): void {
    const { items, count } = this.threads;
    this.context.moment = Moment.Content;
    for (let index = first; index < count; index++) {
      const { actions, user } = items[index];
      for (let action = 0; action < actions.owns.length; action++) this.text(actions.owns[action], user, text);
    }
  }

  text(action: Action, user: unknown, text: string): void {
    const { handler } = this.prepare(action, user);
    handler(text, this.context);
    if (this.context.stopped) throw STOP;
  }

  /** Sets the context up for an action's handler. */
  prepare(action: Action, user: unknown): Action {
    const { context } = this;
    context.user = user;
    context.alternative = action.alternative;
    this.trace?.(`${context.line}:${context.column} match ${context.path}: ${action.rule}`);
    return action;
  }

  private tags({ actions, user }: Thread, isStart: boolean): void {
    const tags = this.trace !== undefined ? actions.tags : isStart ? actions.starts : actions.ends;
    for (let index = 0; index < tags.length; index++) {
      const { handler } = this.prepare(tags[index], user);
      handler(isStart, this.context);
      if (this.context.stopped === true) throw STOP;
    }
  }

  private attributes({ actions, user, state }: Thread): void {
    const { items, count } = this.document.attributes;
    if (count === 0 && actions.wantsAbsent === false) return;
    let bits = 0;
    for (let index = 0; index < count; index++) bits |= items[index].name.bit;
    for (let index = 0; index < actions.attributes.length; index++) {
      const action = actions.attributes[index];
      if ((action.bits & bits) !== 0 || action.wantsAbsent === true) this.attributeRule(action, user, state.set.loose);
    }
  }

  private attributeRule(action: Action, user: unknown, loose: boolean): void {
    const { document, context } = this;
    const { handler, readBytes, names } = action;
    let isPrepared = false;
    for (let name = 0; name < names.length; name++) {
      const attribute = findAttribute(document.attributes, names[name], loose);
      if (attribute === undefined && action.wantsAbsent === false) continue;
      if (isPrepared === false) this.prepare(action, user);
      isPrepared = true;
      // Only the tape gives a value that is neither encoded nor known yet.
      const isBytes = readBytes !== undefined && attribute?.encoded === false && attribute.value === undefined;
      if (isBytes && readBytes(user as never, document.window.bytes, attribute.start, attribute.end)) continue;
      handler(name, attribute === undefined ? undefined : document.valueOf(attribute), context);
      if (context.stopped === true) throw STOP;
    }
  }
}
