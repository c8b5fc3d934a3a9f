import { quote } from '../errors/xml-error.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespaces.js';
import type { Escaper } from './escaper.js';
import { checkPlainName } from './names.js';
import { checkString } from './refuse.js';

interface Declaration {
  readonly prefix: string;
  readonly namespace: string;
  readonly shadowed: string | undefined;
  /** The declaration of a prefix for the same namespace before it. */
  readonly earlier: Declaration | undefined;
  /** The scope's `id` before it. */
  readonly outerId: number;
}

let lastId = 0;

/** The namespace declarations of the open elements. */
export class Scope {
  /** By prefix. The default namespace is under `''`. */
  readonly namespaces = new Map<string, string>().set('', '').set('xml', XML_NAMESPACE);
  /** Kept beside the map, because nearly every element asks for it. */
  defaultNamespace = '';
  /** Among all writers, it is the same only while the same declarations are in force. */
  id = ++lastId;
  /** No prefix from `ns1` up to this number is free. */
  numbered = 0;
  private readonly declarations: Declaration[] = [];
  /** By namespace, its innermost declaration with a prefix. */
  private readonly latest = new Map<string, Declaration | undefined>();

  get size(): number {
    return this.declarations.length;
  }

  declare(prefix: string, namespace: string): void {
    const shadowed = this.namespaces.get(prefix);
    const declaration = { prefix, namespace, shadowed, earlier: this.latest.get(namespace), outerId: this.id };
    this.declarations.push(declaration);
    if (prefix !== '') this.latest.set(namespace, declaration);
    this.id = ++lastId;
    this.bind(prefix, namespace);
  }

  /** Undoes the declarations that were made since the scope had this size. */
  restore(size: number): void {
    while (this.declarations.length > size) {
      const { prefix, namespace, shadowed, earlier, outerId } = this.declarations.pop() as Declaration;
      if (earlier === undefined) this.latest.delete(namespace);
      else this.latest.set(namespace, earlier);
      this.id = outerId;
      if (shadowed === undefined && /^ns\d+$/.test(prefix))
        this.numbered = Math.min(this.numbered, Math.max(Number(prefix.slice(2)) - 1, 0));
      if (shadowed === undefined) this.namespaces.delete(prefix);
      else this.bind(prefix, shadowed);
    }
  }

  /** The innermost prefix, other than `''`, that still stands for the namespace. */
  prefixOf(namespace: string): string | undefined {
    for (let each = this.latest.get(namespace); each !== undefined; each = each.earlier) {
      if (this.namespaces.get(each.prefix) === namespace) return each.prefix;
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
