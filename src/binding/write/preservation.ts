import type { XmlDoctypeOptions, XmlWriter } from '../../engine/index.js';
import type { AnyNode } from '../any-content.js';
import type { Instance } from '../plan/field.js';
import type { ElementBuilder } from './element-builder.js';
import type { Layout, Variant } from './layout.js';
import type { KeptElement, PendingElement } from './pending-element.js';
import type { WrittenName } from './steps.js';
import type { Emitter } from './task.js';
import type { WriteState } from './write-state.js';

/** All that the writer asks of `preserve`. The implementation is in the folder of that name. */
export interface Preservation {
  /** The writer to use. It depends on the root, whose document may spell namespaces in its own way. */
  readonly writer: XmlWriter;
  /** Set for the option `exact`. */
  readonly exact: ExactOutput | undefined;
  /** What the root remembers, if it was read with `preserve`. */
  rootAsRead(): RootAsRead | undefined;
  /** Whether an object was read with `preserve`, by the binding that it is now written by. */
  remembers(object: object, layout: Layout): boolean;
  /** Fills the open element with such an object and closes it, if it is unchanged. Otherwise it writes nothing. */
  replay(emitter: Emitter, variant: Variant, object: Instance, as: WrittenName): boolean;
  /** Starts to put such an object's present values into its element as that was. */
  restore(state: WriteState, object: object): Restoration;
  /** Writes an element as it was, with all that it holds. */
  copy(emitter: Emitter, kept: KeptElement): void;
  /** Declares on the open start tag what an element declared, and the prefixes that its values use. */
  declare(kept: KeptElement, as: WrittenName): void;
  /** Says that the open element takes the place of one that was read. */
  replace(kept: KeptElement): void;
}

/** An element as it was read, on its way to taking the present values of an object and of its groups. */
export interface Restoration {
  builderFor(element: PendingElement, layout: Layout, object: object, owner: object): ElementBuilder;
  /** Fills the element, once every field has been given to a builder. */
  apply(element: PendingElement): void;
}

/** What the outermost object of a document remembers of its element and of what stood around it. */
export interface RootAsRead {
  readonly name: WrittenName;
  /** Whether it was a document's root then too. */
  readonly wasRoot: boolean;
  readonly beforeDoctype: readonly AnyNode[];
  readonly doctype: XmlDoctypeOptions | undefined;
  readonly afterDoctype: readonly AnyNode[];
  readonly afterRoot: readonly AnyNode[];
}

/** The option `exact`, which works on a document that the writer has finished. */
export interface ExactOutput {
  /** The same document in the source's own words, wherever nothing has changed. */
  text(written: string): string;
  /** The result of `text`, in the source's encoding. */
  bytes(text: string): Uint8Array<ArrayBuffer>;
}
