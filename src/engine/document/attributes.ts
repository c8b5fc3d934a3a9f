import type { IncompleteValue } from '../dtd/attribute-value.js';
import type { Fault } from '../errors/fault.js';
import type { Name } from './name.js';

/** An attribute of the current tag. Its value stays in the window until someone asks for it. */
export class Attribute {
  /** Its URI. With `namespaces: false`, its prefix. */
  namespace = '';
  /** Where its name starts in the document's window, for errors. */
  offset = 0;
  /** The bytes of its value, and whether they hold a reference or white space to normalise. */
  start = 0;
  end = 0;
  encoded = false;
  /** Once it is known. A fault if it needs an entity that is not to be had. */
  value: string | IncompleteValue | undefined = undefined;

  constructor(public name: Name) {}
}

/** A value as an attribute holds it, given the fault of the first entity in it that is not to be had. */
export function valueOrFault(text: string, lacking: Fault | undefined): string | IncompleteValue {
  return lacking === undefined ? text : { ...lacking, text };
}

/** The attributes of the current tag. The objects are used again for the next one. */
export class Attributes {
  readonly items: Attribute[] = [];
  count = 0;
  /** The names of those that the DTD has supplied, for a tag that it declares attributes of. */
  defaulted: readonly string[] = [];

  add(name: Name, offset: number): Attribute {
    if (this.count === this.items.length) this.items.push(new Attribute(name));
    const attribute = this.items[this.count++];
    attribute.name = name;
    attribute.offset = offset;
    attribute.value = undefined;
    return attribute;
  }

  /** Moves the attribute at `from` down to `to`, while some are being left out. */
  move(from: number, to: number): void {
    if (from !== to) [this.items[to], this.items[from]] = [this.items[from], this.items[to]];
  }
}
