import type { QName } from '../../index.js';
import type { Key, LiteralDefinition } from '../definition.js';
import { type XmlName, XSD_NAMESPACE } from '../names.js';
import { referredName } from '../read/components.js';
import type { Literal, SchemaNode } from '../read/syntax.js';

/** Writes names as a definition has them. A prefix depends on its URI alone, so one change to a schema moves no other. */
export class Keys {
  /** The URI of each prefix. */
  readonly namespaces: Record<string, string> = {};
  private readonly prefixes = new Map<string, string>();

  /** @param hasQNames Whether any value of the schema can be a QName. If not, no value needs its namespaces. */
  constructor(private readonly hasQNames: boolean) {}

  of({ namespace, localName }: XmlName): Key {
    return `${this.prefixOf(namespace)}:${localName}`;
  }

  referred(reference: QName, from: SchemaNode): Key {
    return this.of(referredName(reference, from));
  }

  literal({ text, namespaces }: Literal): LiteralDefinition {
    const bound = this.hasQNames ? Object.entries(namespaces) : [];
    if (bound.length === 0) return text;
    return [text, Object.fromEntries(bound.map(([prefix, uri = '']) => [prefix, this.prefixOf(uri)]))];
  }

  private prefixOf(namespace: string): string {
    let prefix = this.prefixes.get(namespace);
    if (prefix !== undefined) return prefix;
    prefix = namespace === '' ? '' : namespace === XSD_NAMESPACE ? 'xs' : hashOf(namespace);
    while (Object.hasOwn(this.namespaces, prefix)) prefix += '_';
    this.prefixes.set(namespace, prefix);
    this.namespaces[prefix] = namespace;
    return prefix;
  }
}

function hashOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) % 46_649;
  return `n${hash.toString(36)}`;
}
