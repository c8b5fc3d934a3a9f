import { type Attribute, type Attributes, valueOrFault } from '../document/attributes.js';
import type { ValueSource } from '../document/document.js';
import type { Fault } from '../errors/fault.js';
import { limitFault } from '../limits.js';
import { Byte } from '../text/byte.js';
import type { TextBuffer } from '../text/text-buffer.js';
import { Mark } from '../text/window.js';
import type { Cursor } from './cursor.js';
import { Reference, type References } from './references.js';

/** Checks and normalises the values of the current tag's attributes (XML §3.3.3). */
export class AttributeValues implements ValueSource {
  private lacking: Fault | undefined = undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly references: References,
    private readonly buffer: TextBuffer,
  ) {}

  /** Checks the references in the values. Only one with entities or faults in it is made into a string now. */
  check({ items, count }: Attributes): void {
    for (let index = 0; index < count; index++) if (items[index].encoded === true) this.checkValue(items[index]);
  }

  private checkValue(attribute: Attribute): void {
    const { window } = this.cursor;
    const { references } = this;
    for (let at = attribute.start; at < attribute.end; at++) {
      if (window.bytes[at] !== Byte.Ampersand || references.isPlain(references.read(at))) continue;
      this.lacking = undefined;
      const value = this.decode(attribute);
      attribute.value = valueOrFault(value, this.lacking);
      return;
    }
  }

  decode({ start, end, encoded }: Attribute): string {
    const { window } = this.cursor;
    if (encoded === false) return window.string(start, end);
    const { buffer } = this;
    for (let at = start; at < end; ) {
      const stop = window.find(Mark.Value, at, end);
      buffer.addRange(window.store, at, stop);
      if (stop === end) break;
      const byte = window.bytes[stop];
      if (byte === Byte.Ampersand) {
        this.addReference(stop);
        at = this.references.end;
      } else {
        buffer.addCodePoint(Math.max(byte, Byte.Space));
        at = stop + 1;
      }
    }
    return buffer.take();
  }

  private addReference(at: number): void {
    const { references, buffer, cursor } = this;
    const code = references.read(at);
    if (references.isPlain(code)) {
      buffer.addCodePoint(code);
    } else if (code === Reference.Named) {
      const entity = references.entity(at);
      if (entity.kind === 'forbidden') cursor.report(entity.fault, at);
      const text = entity.kind === 'forbidden' ? `&${entity.name};` : cursor.document.entities.inAttribute(entity);
      if (typeof text !== 'string') this.lacking ??= text;
      buffer.addString(typeof text === 'string' ? text : text.text);
      const { limits } = cursor.document;
      if (buffer.length > limits.valueSize) cursor.fail(limitFault(limits, 'valueSize'), at);
    } else {
      buffer.addString(references.repair(code, at));
    }
  }
}
