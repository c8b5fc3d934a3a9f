/** A comment inside an `AnyElement`. */
export interface AnyComment {
  comment: string;
}

/** A processing instruction inside an `AnyElement`. */
export interface AnyInstruction {
  target: string;
  data: string;
}

/** What an `AnyElement` holds. A string is a run of text. */
export type AnyNode = AnyElement | string | AnyComment | AnyInstruction;

/** An attribute that is kept as it is: `@XmlAttr('*', [AnyAttribute])` takes those that no other field binds. */
export class AnyAttribute {
  /** The prefixes that its value uses, if any. */
  declare namespaces?: Record<string, string>;

  constructor(
    public localName: string,
    public value: string,
    /** The namespace's URI, or `''` for none. */
    public namespace = '',
    /** The prefix to write, if it is free. */
    public prefix = '',
  ) {}
}

/** An element that is kept as it is: `@XmlTag('*', () => [AnyElement])` takes those that no other field binds. */
export class AnyElement {
  attributes: AnyAttribute[] = [];
  children: AnyNode[] = [];
  /** The prefixes that the element declares or that its values use. The default namespace is under `''`. */
  namespaces: Record<string, string> = {};

  constructor(
    public localName: string,
    /** The namespace's URI, or `''` for none. */
    public namespace = '',
    /** The prefix to write, if it is free. */
    public prefix = '',
  ) {}

  /** All the text inside the element, with the markup dropped. */
  get text(): string {
    let text = '';
    const pending = this.children.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (typeof node === 'string') text += node;
      else if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
    }
    return text;
  }

  /** The value of one of its attributes. */
  attribute(localName: string, namespace = ''): string | undefined {
    return this.attributes.find((each) => each.localName === localName && each.namespace === namespace)?.value;
  }
}
