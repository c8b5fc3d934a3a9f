import type { Document } from '../document/document.js';
import { limitFault } from '../limits.js';
import { Capture } from './capture.js';
import type { Thread } from './threads.js';

/** An event takes a capture about as long as so many bytes of an entity take. */
const COST_OF_EVENT = 16;

/** The captures that are under way, outermost first. Each of them gets every event. */
export class Captures {
  private readonly open: Capture[] = [];
  /** What they held together at the last event. */
  private size = 0;

  constructor(private readonly document: Document) {}

  get isEmpty(): boolean {
    return this.open.length === 0;
  }

  /** Starts those of a thread at the current element. */
  start({ actions, user }: Thread): void {
    for (const action of actions.captures) this.open.push(new Capture(this.document, action, user));
  }

  /** Takes out those of the current element. */
  end(): Capture[] {
    const { depth } = this.document.current;
    let first = this.open.length;
    while (first > 0 && this.open[first - 1].depth === depth) first--;
    return this.open.splice(first);
  }

  startElement(): void {
    for (const capture of this.open) capture.startElement();
    this.check();
  }

  endElement(unclosed: boolean): void {
    for (const capture of this.open) capture.endElement(unclosed);
    this.check();
  }

  strayEndTag(name: string): void {
    for (const capture of this.open) capture.strayEndTag(name);
  }

  text(text: string): void {
    for (const capture of this.open) capture.text(text);
    this.check();
  }

  markup(markup: string): void {
    for (const capture of this.open) capture.markup(markup);
    this.check();
  }

  /** Captures that lie in each other copy the same content, so they expand a document as entities do. */
  private check(): void {
    const { document, open } = this;
    let size = 0;
    for (const capture of open) size += capture.size;
    if (size > document.limits.valueSize) document.fail(limitFault(document.limits, 'valueSize'));
    if (open.length > 1) document.entities.charge(Math.max(size - this.size, open.length * COST_OF_EVENT));
    this.size = size;
  }
}
