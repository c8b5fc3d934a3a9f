import { isNcName, XML_NAMESPACE } from '../../../engine/internal.js';
import type { ParseContext } from '../converter.js';
import type { SimpleType } from '../traits.js';
import { wrongType } from '../wrong-type.js';

/** A name with its namespace: the value of `xs.QName`. */
export interface QName {
  /** The namespace's URI, or `''` if it is in none. */
  readonly namespace: string;
  readonly localName: string;
  /** The prefix that it was read with, and is written with where possible. It is no part of the value. */
  readonly prefix?: string;
}

export function qNameType(name: string): SimpleType<QName> {
  return {
    name,
    parse: parseQName,
    format(value, context) {
      const { namespace, localName, prefix } = validQName(value);
      const chosen = namespace === XML_NAMESPACE ? 'xml' : context.prefixFor(namespace, prefix);
      return chosen ? `${chosen}:${localName}` : localName;
    },
    toPlain: validQName,
    fromPlain: validQName,
    traits: {
      compare: (a, b) => (isQName(b) && a.namespace === b.namespace && a.localName === b.localName ? 0 : Number.NaN),
    },
  };
}

function parseQName(text: string, context: ParseContext): QName {
  const colon = text.indexOf(':');
  const prefix = text.slice(0, Math.max(colon, 0));
  const localName = text.slice(colon + 1);
  if (!isNcName(localName) || (colon >= 0 && !isNcName(prefix))) {
    throw new Error('Expected a qualified name: an XML name with an optional prefix, such as soap:Server.');
  }
  if (colon < 0) return { namespace: context.namespaceOf('') ?? '', localName };
  const namespace = prefix === 'xml' ? XML_NAMESPACE : context.namespaceOf(prefix);
  if (namespace) return { namespace, localName, prefix };
  throw new Error(
    `Expected a prefix that is declared here, but "${prefix}" is not. Add xmlns:${prefix}="…" to the document.`,
  );
}

export function isQName(value: unknown): value is QName {
  const name = value as Partial<QName> | null | undefined;
  return typeof name?.namespace === 'string' && typeof name.localName === 'string';
}

/** A checked copy. */
function validQName(value: unknown): QName {
  if (!isQName(value)) throw wrongType('a qualified name as { namespace, localName }', value);
  const { namespace, localName, prefix } = value;
  if (!isNcName(localName) || (prefix && !(typeof prefix === 'string' && isNcName(prefix)))) {
    throw new Error('Expected the localName and the prefix of a qualified name to be XML names with no colon.');
  }
  return prefix ? { namespace, localName, prefix } : { namespace, localName };
}
