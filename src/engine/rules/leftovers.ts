import type { Attribute } from '../document/attributes.js';
import type { Document } from '../document/document.js';
import { Need } from './actions.js';
import { type Dispatcher, STOP } from './dispatcher.js';
import type { MatchedElement } from './matched-element.js';
import { findAttribute } from './names.js';
import { Moment, type ParseContext, publicAttribute } from './parse-context.js';
import { isAttributeTest } from './path-test.js';
import type { RestHandlers } from './rule.js';
import type { Threads } from './threads.js';

/** Hands what no rule takes to an element's rest rules, or if it has none to the handlers for unmatched content. */
export class Leftovers {
  constructor(
    private readonly document: Document,
    private readonly threads: Threads,
    private readonly context: ParseContext,
    private readonly dispatcher: Dispatcher,
    private readonly unmatched: RestHandlers<unknown> | undefined,
    private readonly user: unknown,
  ) {}

  /** The current element, a child of the frame's, has matched no step. Its own threads start at `first`. */
  element(parent: MatchedElement, first: number): void {
    // Below a `//` it is too early to tell.
    const needs = this.threads.reach(first) ? 0 : parent.needs;
    this.call(parent.first, first, needs, (rest) => rest.element?.(this.context));
  }

  /** Those that no rule reads or tests. */
  attributes({ first, needs }: MatchedElement): void {
    const { document, threads, context } = this;
    const { attributes } = document;
    const taken: (Attribute | undefined)[] = [];
    for (const { state, actions } of threads.items.slice(first, threads.count)) {
      const { passive, loose } = state.set;
      if (passive) continue;
      for (const test of state.tests)
        if (isAttributeTest(test)) taken.push(findAttribute(attributes, test.name, loose));
      for (const { names } of actions.attributes)
        for (const name of names) taken.push(findAttribute(attributes, name, loose));
    }
    for (const attribute of attributes.items.slice(0, attributes.count)) {
      if (taken.includes(attribute)) continue;
      this.call(first, threads.count, needs, (rest) => rest.attribute?.(publicAttribute(document, attribute), context));
    }
  }

  text({ first, needs }: MatchedElement, text: string): void {
    this.context.moment = Moment.Run;
    this.call(first, this.threads.count, needs, (rest) => rest.text?.(text, this.context));
  }

  comment({ first }: MatchedElement, text: string): void {
    this.context.moment = Moment.Token;
    this.call(first, this.threads.count, 0, (rest) => rest.comment?.(text, this.context));
  }

  instruction({ first }: MatchedElement, target: string, data: string): void {
    this.context.moment = Moment.Token;
    this.call(first, this.threads.count, 0, (rest) => rest.instruction?.(target, data, this.context));
  }

  private call(first: number, end: number, needs: number, call: (handlers: RestHandlers<unknown>) => void): void {
    const { context } = this;
    for (let index = first; index < end; index++) {
      const { actions, user } = this.threads.items[index];
      for (const action of actions.rests) {
        call(this.dispatcher.prepare(action, user).handler);
        if (context.stopped) throw STOP;
      }
    }
    const last = needs & Need.Fallback ? this.unmatched : undefined;
    context.user = this.user;
    if (last !== undefined) call(last);
  }
}
