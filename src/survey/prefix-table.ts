import type { XmlName, XmlNamespaces } from '../engine/index.js';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../engine/internal.js';

type Named = Omit<XmlName, 'name'>;

const PREDECLARED = new Map([
  [XML_NAMESPACE, 'xml'],
  [XSI_NAMESPACE, 'xsi'],
]);

/** Spells a document's names as steps of paths. Each namespace gets one prefix: the document's own, if it is free. */
export class PrefixTable {
  private xmlns: string | undefined;
  private readonly byUri = new Map<string, string>();
  /** For each prefix that is taken, the number to try next after it. */
  private readonly taken = new Map([...PREDECLARED.values()].map((prefix) => [prefix, 2]));

  /** The caller's own `xmlns` and prefixes are kept. */
  constructor({ xmlns, prefixes = {} }: XmlNamespaces = {}) {
    this.xmlns = xmlns;
    for (const [prefix, uri] of Object.entries(prefixes)) this.add(prefix, uri);
  }

  /** What the steps given so far need. */
  get namespaces(): XmlNamespaces {
    const prefixes = Object.fromEntries([...this.byUri].map(([uri, prefix]) => [prefix, uri]));
    return { xmlns: this.xmlns || undefined, prefixes };
  }

  /** Lets the document element settle `xmlns`, unless that is settled. */
  adoptDefault({ prefix, namespace }: Named): void {
    this.xmlns ??= prefix === '' && !this.byUri.has(namespace) ? namespace : '';
  }

  /** Whether an element of the namespace can be spelled without a new prefix. */
  knows(uri: string): boolean {
    return uri === '' || uri === this.xmlns || this.byUri.has(uri) || PREDECLARED.has(uri);
  }

  element(name: Named): string {
    if (name.namespace === (this.xmlns ?? '')) return name.localName;
    return name.namespace === '' ? `[]${name.localName}` : this.attribute(name);
  }

  attribute(name: Named): string {
    return name.namespace === '' ? name.localName : `${this.prefixOf(name)}:${name.localName}`;
  }

  prefixOf({ namespace, prefix }: Omit<Named, 'localName'>): string {
    return this.byUri.get(namespace) ?? PREDECLARED.get(namespace) ?? this.add(prefix || wordIn(namespace), namespace);
  }

  private add(wish: string, uri: string): string {
    let prefix = wish;
    for (let number = this.taken.get(wish) ?? 2; this.taken.has(prefix); number++) {
      prefix = `${wish}${number}`;
      this.taken.set(wish, number + 1);
    }
    this.taken.set(prefix, 2);
    this.byUri.set(uri, prefix);
    return prefix;
  }
}

/** The last word of a URI, which mostly names its vocabulary: `xhtml` in `http://www.w3.org/1999/xhtml`. */
function wordIn(uri: string): string {
  const words = uri.toLowerCase().match(/[a-z]{2,}/g) ?? [];
  const word = words.findLast((each) => !/^(https?|urn|www|com|org|net|ns|xsd|schemas?)$/.test(each))?.slice(0, 12);
  // Prefixes that start with "xml" are reserved (Namespaces §3).
  return word?.replace(/^(xml)+/, '') || 'ns';
}
