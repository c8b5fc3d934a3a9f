import type { Document } from '../document/document.js';
import { Capture } from './capture.js';
import type { Thread } from './threads.js';

/** The captures that are under way, outermost first. Each of them gets every event. */
export class Captures {
  private readonly open: Capture[] = [];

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

  private check(): void {
    for (const capture of this.open) this.document.bounded(capture.output);
  }
}
