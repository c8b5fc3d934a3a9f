/** The name of an element, an attribute or a type. */
export interface XmlName {
  readonly namespace: string;
  readonly localName: string;
}

/** A name as one string, for a key in a map. */
export function nameKey({ namespace, localName }: XmlName): string {
  return `[${namespace}]${localName}`;
}

/** The namespace of XML Schema's own elements and types. */
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** A namespace, as a message has it after "in". */
export function namespaceText(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace "${namespace}"`;
}

/** Up to this many names, comparing them in turn is quicker than a look in a map. */
const FEW = 12;

/** Values by name. Finding one makes no string. */
export class NameMap<T extends XmlName> {
  private readonly byLocalName = new Map<string, T[]>();
  /** All the values, while they are few. */
  private few: T[] | undefined = [];

  get(namespace: string, localName: string): T | undefined {
    const values = this.few ?? this.byLocalName.get(localName);
    if (values === undefined) return undefined;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value.localName === localName && value.namespace === namespace) return value;
    }
    return undefined;
  }

  /** Adds the value, in place of any that has its name. */
  set(value: T): void {
    this.replace(value.localName, [...this.others(value), value]);
  }

  delete(name: XmlName): void {
    this.replace(name.localName, this.others(name));
  }

  values(): T[] {
    return [...this.byLocalName.values()].flat();
  }

  private replace(localName: string, values: T[]): void {
    this.byLocalName.set(localName, values);
    const few = this.few?.filter((value) => value.localName !== localName).concat(values);
    this.few = few && few.length <= FEW ? few : undefined;
  }

  private others({ namespace, localName }: XmlName): T[] {
    return this.byLocalName.get(localName)?.filter((value) => value.namespace !== namespace) ?? [];
  }
}
