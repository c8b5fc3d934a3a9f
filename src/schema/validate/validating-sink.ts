import {
  type Document,
  type ElementWalker,
  type EventSink,
  type Name,
  type Relay,
  Word,
} from '../../engine/internal.js';
import { TextRule } from './open-element.js';
import type { Validator } from './validator.js';

/** Gives a document's events to a validator, and on to the sink that reads the document, as far as that wants them. */
export class ValidatingSink implements Relay {
  wantsText = false;
  skipsBlank = false;
  wantsNotes = false;
  interest = -1;
  readonly tokens = undefined;

  constructor(
    private readonly document: Document,
    private readonly validator: Validator,
    private reader: EventSink,
    private readonly readerStartsFirst = false,
  ) {
    this.listen();
  }

  beforeElement(): void {
    this.reader.beforeElement();
  }

  startElement(): void {
    if (this.readerStartsFirst === true) this.reader.startElement();
    this.validator.startElement();
    if (this.readerStartsFirst === false) this.reader.startElement();
    this.listen();
  }

  endElement(unclosed: boolean): void {
    this.validator.endElement();
    this.reader.endElement(unclosed);
    this.listen();
  }

  leaf(name: Name, start: number, close: number): boolean {
    const { validator, reader } = this;
    if (validator.skipped > 0) return reader.leaf(name, start, close);
    const state = validator.checkLeaf(name, start, close);
    if (state === undefined) return false;
    if ((reader.interest & name.bit) === 0) this.document.passOver(name, close + name.size + 3, 0);
    else if (reader.leaf(name, start, close) === false) return false;
    validator.takeLeaf(state);
    return true;
  }

  wantsWhole(name: Name): boolean {
    return this.reader.wantsWhole?.(name) === true;
  }

  /** The element is walked twice: by the validator, and if that has found it valid, by the reader. */
  whole(walker: ElementWalker): boolean {
    const { validator, reader } = this;
    if (validator.skipped > 0) return reader.whole?.(walker) === true;
    const { namespace } = walker;
    // Before its first step, a walker stops at the token in front of the element.
    const first = walker.stop() + Word.Count;
    const state = validator.checkWhole(walker);
    if (state === undefined) return false;
    walker.stop();
    walker.start(first, namespace);
    if (reader.whole?.(walker) !== true) return false;
    validator.takeWhole(state);
    return true;
  }

  text(text: string): void {
    this.validator.text(text);
    if (this.reader.wantsText === true) this.reader.text(text);
  }

  comment(text: string): void {
    this.reader.comment(text);
  }

  instruction(target: string, data: string): void {
    this.reader.instruction(target, data);
  }

  strayEndTag(name: string): void {
    this.reader.strayEndTag?.(name);
  }

  guessNamespace(prefix: string): string | undefined {
    return this.reader.guessNamespace(prefix);
  }

  /** While a path tests the content of an element, another sink takes the reader's place. */
  passTo(reader: EventSink): void {
    this.reader = reader;
    this.listen();
  }

  private listen(): void {
    const { reader, validator } = this;
    const { textRule } = validator;
    this.wantsText = reader.wantsText === true || textRule !== TextRule.Ignored;
    this.skipsBlank = reader.wantsText === false && textRule === TextRule.OnlyBlank;
    this.wantsNotes = reader.wantsNotes;
    this.interest = validator.skipped > 0 ? reader.interest : -1;
  }
}
