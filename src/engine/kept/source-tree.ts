import type { NamespaceBinding } from '../document/namespace-scope.js';
import type { XmlDoctype } from '../dtd/doctype.js';
import type { XmlAttribute } from '../syntax/namespaces.js';

/**
 * Where a piece of markup starts and ends, in bytes of UTF-8 with the line ends normalised.
 * Markup that an entity supplies has the range of the reference.
 */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A comment in a kept source. */
export interface SourceComment extends Range {
  readonly comment: string;
}

/** A processing instruction in a kept source. */
export interface SourceInstruction extends Range {
  readonly target: string;
  readonly data: string;
}

/** What an element holds. A string is a run of text, up to the next tag, comment or instruction. */
export type SourceNode = SourceElement | string | SourceComment | SourceInstruction;

const NONE: never[] = [];

/** An element in a kept source. */
export class SourceElement implements Range {
  attributes: readonly XmlAttribute[] = NONE;
  children: SourceNode[] = NONE;
  /** Whether `xml:space="preserve"` holds here. */
  keepsSpace: boolean;
  /** Whether it has any text that was not added as a margin. */
  mayHaveText = false;
  start = 0;
  /** Where its start tag ends. */
  contentStart = 0;
  /** Where its end tag starts. For an empty-element tag, its end. */
  contentEnd = 0;
  end = 0;

  constructor(
    /** As it is written. */
    readonly name: string,
    readonly localName: string,
    readonly prefix: string,
    readonly namespace: string,
    readonly parent: SourceElement | undefined,
    /** Its index in `SourceTree.elements`. */
    readonly index: number,
    /** The namespaces in scope around it, and those inside it. They differ by what it declares. */
    readonly outerBindings: NamespaceBinding | undefined,
    readonly bindings: NamespaceBinding | undefined,
  ) {
    this.keepsSpace = parent?.keepsSpace === true;
    parent?.add(this);
  }

  setAttributes(attributes: readonly XmlAttribute[]): void {
    this.attributes = attributes;
    for (let at = 0; at < attributes.length; at++) {
      const { name, value } = attributes[at];
      if (name === 'xml:space' && value.trim() !== '') this.keepsSpace = value.trim() === 'preserve';
    }
  }

  /** `isMargin` says that the child is known to be a line break and its indentation. */
  add(child: SourceNode, isMargin = false): void {
    if (typeof child === 'string' && isMargin === false) this.mayHaveText = true;
    if (this.children === NONE) this.children = [child];
    else this.children.push(child);
  }

  /** The value of one of its attributes. */
  attribute(localName: string, namespace = ''): string | undefined {
    return this.attributes.find((each) => each.localName === localName && each.namespace === namespace)?.value;
  }
}

/** A kept source, read again. */
export interface SourceTree {
  /** In document order, so the first is the outermost. */
  readonly elements: readonly SourceElement[];
  /** The comments and instructions before and after it. */
  readonly before: readonly (SourceComment | SourceInstruction)[];
  readonly after: readonly (SourceComment | SourceInstruction)[];
  /** `at` is how many of `before` precede it. */
  readonly doctype: (XmlDoctype & { readonly at: number }) | undefined;
  /** The name of the encoding that its bytes are in. */
  readonly encoding: string;
  /** Whether recovery has changed anything, so that ranges may not be those of the source. */
  readonly wasRepaired: boolean;
}
