import type { XmlNamespaces } from '../engine/index.js';

/** A string as a shell reads it. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The flags that give paths their namespaces. */
export function namespaceFlags({ xmlns, prefixes = {} }: XmlNamespaces): string {
  const flags = Object.entries(prefixes).map(([prefix, uri]) => `--prefix ${shellWord(`${prefix}=${uri}`)}`);
  return [...(xmlns ? [`--xmlns ${shellWord(xmlns)}`] : []), ...flags].join(' ');
}

/** The decorator that gives paths their namespaces. */
export function rootDecorator(root: string, { xmlns, prefixes = {} }: XmlNamespaces): string {
  const pairs = Object.entries(prefixes).map(([prefix, uri]) => `${propertyKey(prefix)}: ${stringLiteral(uri)}`);
  const options = [xmlns && `xmlns: ${stringLiteral(xmlns)}`, pairs.length > 0 && `prefixes: { ${pairs.join(', ')} }`];
  const given = options.filter(Boolean).join(', ');
  return `@XmlRoot(${stringLiteral(root)}${given && `, { ${given} }`})`;
}

/** A string as TypeScript reads it. */
export function stringLiteral(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}

function propertyKey(name: string): string {
  if (name === '__proto__') return `[${stringLiteral(name)}]`;
  return /^[A-Za-z_]\w*$/.test(name) ? name : stringLiteral(name);
}
