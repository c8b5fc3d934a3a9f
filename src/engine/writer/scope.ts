import { quote } from '../errors/xml-error.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespaces.js';
import type { Escaper } from './escaper.js';
import { checkPlainName } from './names.js';
import { checkString } from './refuse.js';

interface Declaration {
  readonly prefix: string;
  readonly namespace: string;
  readonly shadowed: string | undefined;
}

/** The namespace declarations of the open elements. */
export class Scope {
  /** By prefix. The default namespace is under `''`. */
  readonly namespaces = new Map<string, string>().set('', '').set('xml', XML_NAMESPACE);
  /** Kept beside the map, because nearly every element asks for it. */
  defaultNamespace = '';
  private readonly declarations: Declaration[] = [];

  get size(): number {
    return this.declarations.length;
  }

  declare(prefix: string, namespace: string): void {
    this.declarations.push({ prefix, namespace, shadowed: this.namespaces.get(prefix) });
    this.bind(prefix, namespace);
  }

  /** Undoes the declarations that were made since the scope had this size. */
  restore(size: number): void {
    while (this.declarations.length > size) {
      const { prefix, shadowed } = this.declarations.pop() as Declaration;
      if (shadowed === undefined) this.namespaces.delete(prefix);
      else this.bind(prefix, shadowed);
    }
  }

  /** The innermost prefix, other than `''`, that still stands for the namespace. */
  prefixOf(namespace: string): string | undefined {
    for (let index = this.declarations.length - 1; index >= 0; index--) {
      const { prefix, namespace: declared } = this.declarations[index];
      if (declared !== namespace || prefix === '') continue;
      if (this.namespaces.get(prefix) === namespace) return prefix;
    }
    return namespace === XML_NAMESPACE ? 'xml' : undefined;
  }

  private bind(prefix: string, namespace: string): void {
    this.namespaces.set(prefix, namespace);
    if (prefix === '') this.defaultNamespace = namespace;
  }
}

/** Refuses a declaration that Namespaces §3 forbids. */
export function checkDeclaration(prefix: string, namespace: string, escaper: Escaper): void {
  if (prefix !== '') checkPlainName(prefix, 'A prefix', escaper);
  checkString(namespace, 'A namespace', escaper.refuse);
  escaper.attribute(namespace);
  const problem = problemWithDeclaration(prefix, namespace);
  if (problem) escaper.refuse('invalid-namespace', problem);
}

export function problemWithDeclaration(prefix: string, namespace: string): string | undefined {
  if (prefix === 'xmlns' || namespace === XMLNS_NAMESPACE) {
    return `The prefix "xmlns" and the namespace ${XMLNS_NAMESPACE} are reserved for declarations. Choose others.`;
  }
  if ((prefix === 'xml') !== (namespace === XML_NAMESPACE)) {
    return `The prefix "xml" and the namespace ${XML_NAMESPACE} go only with each other.`;
  }
  if (prefix !== '' && namespace === '') {
    return `The prefix ${quote(prefix)} needs a namespace. A name in no namespace has no prefix.`;
  }
  return undefined;
}
