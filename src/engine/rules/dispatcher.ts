import type { Attribute } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import type { Action } from './actions.js';
import { findAttribute } from './names.js';
import { Moment, type ParseContext, publicAttribute } from './parse-context.js';
import type { RestHandlers } from './rule.js';
import type { Thread, Threads } from './threads.js';

/** Thrown after a handler that called `stop()`, so that nothing else runs. */
export const STOP = Symbol('stop');

/** Calls the handlers of the threads in a range, which are those of one element. */
export class Dispatcher {
  constructor(
    private readonly document: Document,
    private readonly threads: Threads,
    private readonly context: ParseContext,
    private readonly trace: ((line: string) => void) | undefined,
    /** For whatever no rule takes, where there is no rest rule. */
    private readonly unmatched: RestHandlers<unknown> | undefined,
    private readonly user: unknown,
  ) {}

  /** Tag rules, then attribute rules. A handler that enters a rule set adds a thread, which has its turn too. */
  startTag(first: number): void {
    const { threads } = this;
    for (let done = first; done < threads.count; ) {
      let end = done;
      while (end < threads.count) this.tags(threads.items[end++], true);
      for (; done < end; done++) this.attributes(threads.items[done]);
    }
  }

  ownText(first: number, text: string): void {
    const { items, count } = this.threads;
    this.context.moment = Moment.Content;
    for (let index = first; index < count; index++) this.texts(items[index].actions.owns, items[index].user, text);
  }

  /** From the innermost rule set out. */
  endTag(first: number): void {
    this.context.moment = Moment.Token;
    for (let index = this.threads.count - 1; index >= first; index--) this.tags(this.threads.items[index], false);
  }

  run(first: number, text: string): void {
    const { items, count } = this.threads;
    this.context.moment = Moment.Run;
    for (let index = first; index < count; index++) this.texts(items[index].actions.runs, items[index].user, text);
  }

  texts(actions: readonly Action[], user: unknown, text: string): void {
    for (let index = 0; index < actions.length; index++) {
      const { handler } = this.prepare(actions[index], user);
      handler(text, this.context);
      if (this.context.stopped) throw STOP;
    }
  }

  /** Calls `call` with the handlers of each rest rule, or if there is none with those for unmatched content. */
  rest(first: number, end: number, fallback: boolean, call: (handlers: RestHandlers<unknown>) => void): void {
    const { context, unmatched } = this;
    for (let index = first; index < end; index++) {
      const { actions, user } = this.threads.items[index];
      for (const action of actions.rests) {
        call(this.prepare(action, user).handler);
        if (context.stopped) throw STOP;
      }
    }
    if (!fallback || unmatched === undefined) return;
    context.user = this.user;
    call(unmatched);
  }

  /** Hands the attributes that no rule reads or tests to the rest rules. */
  restOfAttributes(first: number, fallback: boolean): void {
    const { document, threads, context } = this;
    const { attributes } = document;
    const taken = new Set<Attribute | undefined>();
    for (const { state, actions } of threads.items.slice(first, threads.count)) {
      if (state.set.passive) continue;
      const tested = state.tests.filter(({ kind }) => kind !== 'position').map(({ attribute }) => attribute);
      for (const pattern of [...tested, ...actions.attributes.flatMap(({ names }) => names)]) {
        taken.add(findAttribute(attributes, pattern, state.set.loose));
      }
    }
    for (const attribute of attributes.items.slice(0, attributes.count)) {
      if (taken.has(attribute)) continue;
      this.rest(first, threads.count, fallback, (rest) =>
        rest.attribute?.(publicAttribute(document, attribute), context),
      );
    }
  }

  private tags({ actions: { tags }, user }: Thread, isStart: boolean): void {
    for (let index = 0; index < tags.length; index++) {
      const { handler } = this.prepare(tags[index], user);
      handler(isStart, this.context);
      if (this.context.stopped) throw STOP;
    }
  }

  private attributes({ actions, user, state }: Thread): void {
    const { document, context } = this;
    for (let index = 0; index < actions.attributes.length; index++) {
      const { handler, names } = this.prepare(actions.attributes[index], user);
      for (let name = 0; name < names.length; name++) {
        const attribute = findAttribute(document.attributes, names[name], state.set.loose);
        handler(name, attribute === undefined ? undefined : document.valueOf(attribute), context);
        if (context.stopped) throw STOP;
      }
    }
  }

  private prepare(action: Action, user: unknown): Action {
    const { context } = this;
    context.user = user;
    context.alternative = action.alternative;
    this.trace?.(`${context.line}:${context.column} match ${context.path}: ${action.rule}`);
    return action;
  }
}
