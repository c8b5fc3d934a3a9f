import type { AttributeDeclaration } from '../dtd/read-doctype.js';
import { quote } from '../errors/xml-error.js';
import { problemWithDeclaration } from './scope.js';

/** An attribute in a start tag as the writer lays it out. */
const ATTRIBUTE = / ([^ =]+)=(?:"[^"]*"|'[^']*')/g;

const isDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');

/**
 * A reader adds the DTD's default attributes to a start tag before it resolves prefixes. Says why that would change
 * the tag's namespaces or make it ill-formed, if it would.
 */
export function problemWithDefaults(
  tag: string,
  declared: Iterable<AttributeDeclaration>,
  inScope: ReadonlyMap<string, string>,
): string | undefined {
  const names = Array.from(tag.matchAll(ATTRIBUTE), (match) => match[1]);
  const namespaces = new Map(inScope);
  for (const { name, value } of declared) {
    if (value === undefined || names.includes(name)) continue;
    names.push(name);
    if (!isDeclaration(name)) continue;
    if (typeof value !== 'string') return value.reason;
    const prefix = name.slice('xmlns:'.length);
    if ((inScope.get(prefix) ?? value) !== value || problemWithDeclaration(prefix, value)) {
      return `The DOCTYPE gives this element ${name}=${quote(value)}, which does not fit the namespaces being written.`;
    }
    namespaces.set(prefix, value);
  }
  const seen = new Set<string>();
  for (const name of names.filter((candidate) => candidate.includes(':') && !isDeclaration(candidate))) {
    const [prefix, localName] = name.split(':');
    if (!namespaces.has(prefix)) return `The DOCTYPE gives this element ${name}, whose prefix is not declared.`;
    const expanded = `${localName} ${namespaces.get(prefix)}`;
    if (seen.has(expanded)) return `The DOCTYPE gives this element ${name}, which it has under another prefix.`;
    seen.add(expanded);
  }
  return undefined;
}
