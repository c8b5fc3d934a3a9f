import type { EventSink } from '../document/sink.js';
import type { Entity } from '../dtd/entity.js';
import type { Fault } from '../errors/fault.js';
import type { Cursor } from './cursor.js';
import type { PendingText } from './pending-text.js';
import { Reference, type References } from './references.js';

/** Reads the references in an element's content, and adds what they stand for to its text (XML §4.4.2). */
export class ContentReferences {
  constructor(
    private readonly cursor: Cursor,
    private readonly references: References,
    private readonly text: PendingText,
  ) {}

  /** Consumes the reference at `at`. Gives false if the window ends inside it. */
  read(at: number): boolean {
    const { cursor, references } = this;
    const { sink } = cursor.document;
    const code = references.read(at);
    if (code === Reference.Unfinished) return false;
    if (references.isPlain(code) && sink.tokens === undefined) {
      if (sink.wantsText) this.text.addString(String.fromCodePoint(code));
      cursor.window.at = references.end;
    } else if (code === Reference.Named) {
      const entity = references.entity(at);
      cursor.consume(at, references.end);
      this.expand(entity, at);
    } else if (references.isPlain(code)) {
      cursor.consume(at, references.end);
      this.deliver(cursor.window.string(at + 1, references.end - 1), String.fromCodePoint(code));
    } else {
      if (references.mayPair(code)) return false;
      const repaired = references.repair(code, at);
      if (sink.wantsText) this.text.addString(repaired);
      cursor.window.at = references.end;
    }
    return true;
  }

  private expand(entity: Entity, at: number): void {
    const { cursor } = this;
    const { entities, sink, reporter } = cursor.document;
    if (entity.kind === 'markup') {
      this.deliver(entity.name, '');
      cursor.enter(entity);
    } else if (entity.kind === 'text') {
      entities.enter(entity);
      entities.leave();
      this.deliver(entity.name, entity.text);
    } else if (entity.kind === 'lacking' && sink.tokens !== undefined && !reporter.allows(entity.fault)) {
      this.deliver(entity.name, entity.fault);
    } else if (entity.kind === 'forbidden' || sink.wantsText || mayHoldElements(entity.fault, sink)) {
      cursor.report(entity.fault, at);
      this.deliver(entity.name, `&${entity.name};`);
    }
  }

  private deliver(name: string, text: string | Fault): void {
    const { sink } = this.cursor.document;
    if (sink.tokens !== undefined) {
      this.text.flush();
      sink.tokens.reference(name, text);
    } else if (sink.wantsText && typeof text === 'string') {
      this.text.addString(text);
    }
  }
}

/** An external entity between elements stands for more of them, as a book's chapters do, and rules may want those. */
function mayHoldElements({ code }: Fault, { interest }: EventSink): boolean {
  return code === 'external-entity' && interest !== 0;
}
