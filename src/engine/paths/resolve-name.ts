import type { XmlMatchOptions } from '../options.js';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../syntax/namespaces.js';
import { pathError } from './parse-path.js';
import type { PathName } from './path.js';

/** The names that a path's name stands for. `undefined` means any. */
export interface NamePattern {
  readonly localName: string | undefined;
  readonly namespace: string | undefined;
}

/** The URI of a prefix that a path may use. */
export function prefixNamespace(prefix: string, { prefixes }: XmlMatchOptions): string | undefined {
  if (prefixes !== undefined && Object.hasOwn(prefixes, prefix)) return prefixes[prefix];
  return prefix === 'xml' ? XML_NAMESPACE : prefix === 'xsi' ? XSI_NAMESPACE : undefined;
}

/** Gives a name in `path` its namespace. Refuses a prefix that is not declared. */
export function resolveName(
  name: PathName,
  kind: 'element' | 'attribute',
  path: string,
  options: XmlMatchOptions,
): NamePattern {
  const { prefix } = name;
  const localName = name.localName === '*' ? undefined : name.localName;
  if (prefix === '*') return { localName, namespace: undefined };
  // Without namespaces the prefix takes the URI's place, here and in the document.
  if (options.namespaces === false) return { localName, namespace: prefix ?? '' };
  if (prefix === undefined) {
    return { localName, namespace: name.namespace ?? (kind === 'element' ? (options.xmlns ?? '') : '') };
  }
  const namespace = prefixNamespace(prefix, options);
  if (namespace !== undefined) return { localName, namespace };
  const problem = `the prefix "${prefix}" is not declared. Add prefixes: { ${JSON.stringify(prefix)}: 'its URI' }`;
  throw pathError(path, name.offset, `${problem}, or write *:${name.localName} for any namespace.`);
}
