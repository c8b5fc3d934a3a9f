import type { Document } from '../document/document.js';
import type { Entity } from '../dtd/entity.js';
import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { Window } from '../text/window.js';

/** What a function that reads markup gives in place of its end. */
export const enum Outcome {
  /** The window ends inside it. */
  Unfinished = -1,
  /** Recovery takes its first character as text. */
  Literal = -2,
}

interface Expansion {
  readonly entity: Entity;
  readonly outer: Window;
  /** The depth of the element that holds the reference. */
  readonly depth: number;
}

/** Says where reading goes on: in the document's window, or in the replacement text of an entity. */
export class Cursor {
  window: Window;
  /** Whether the document's window holds the end of the input. */
  ended = false;
  expansion: Expansion | undefined = undefined;
  private markupStart = 0;
  private readonly outer: (Expansion | undefined)[] = [];
  private windows: Map<Entity, Window> | undefined = undefined;

  constructor(readonly document: Document) {
    this.window = document.window;
  }

  /** Whether no more text will come to the current window. */
  get complete(): boolean {
    return this.ended || this.expansion !== undefined;
  }

  /** Consumes a piece of markup and makes it the document's current token. */
  consume(start: number, end: number): void {
    const { document } = this;
    this.window.at = end;
    this.markupStart = start;
    if (this.expansion !== undefined) return;
    document.tokenStart = start;
    document.tokenEnd = end;
    if (end - start > document.limits.valueSize) document.fail(limitFault(document.limits, 'valueSize'));
  }

  /** The markup that was consumed last, as it is written. */
  markup(): string {
    return this.window.string(this.markupStart, this.window.at);
  }

  /** The offset in the document that an offset in the current window is reported at. */
  offset(at: number): number {
    return this.expansion === undefined ? at : this.document.tokenStart;
  }

  report(fault: Fault, at: number): void {
    this.document.reporter.report(this.inContext(fault), this.offset(at));
  }

  fail(fault: Fault, at: number): never {
    this.document.reporter.fail(this.inContext(fault), this.offset(at));
  }

  /** Goes on in an entity's replacement text. */
  enter(entity: Entity & { readonly text: string }): void {
    this.document.entities.enter(entity);
    this.windows ??= new Map();
    const window = this.windows.get(entity) ?? Window.over(entity.text);
    this.windows.set(entity, window);
    this.outer.push(this.expansion);
    this.expansion = { entity, outer: this.window, depth: this.document.current.depth };
    this.window = window;
    window.at = 0;
  }

  /** Returns from an entity. Whatever starts in one must end in it (XML §4.3.2). */
  leave(expansion: Expansion, inMarkup: boolean): void {
    const { current } = this.document;
    if (inMarkup || current.depth > expansion.depth) {
      const what = inMarkup ? 'A piece of markup' : `The element <${current.name.text}>`;
      this.fail({ code: 'invalid-entity', reason: `${what} starts in an entity and does not end in it.` }, 0);
    }
    this.document.entities.leave();
    this.window = expansion.outer;
    this.expansion = this.outer.pop();
  }

  /** Refuses an end tag in an entity for an element that started outside it. */
  checkEndTag(): void {
    if (this.document.current.depth > (this.expansion?.depth ?? 0)) return;
    this.fail({ code: 'invalid-entity', reason: 'An end tag in an entity has its start tag outside it.' }, 0);
  }

  private inContext(fault: Fault): Fault {
    if (this.expansion === undefined) return fault;
    return { ...fault, reason: `In the entity &${this.expansion.entity.name};: ${fault.reason}` };
  }
}
