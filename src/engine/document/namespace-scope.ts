import type { Fault } from '../errors/fault.js';
import type { XmlVersion } from '../syntax/characters.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespaces.js';
import type { Name } from './name.js';
import type { NameTable } from './name-table.js';

/** One namespace declaration. A chain of them never changes, so a reference to its head is a snapshot. */
export interface NamespaceBinding {
  readonly prefix: string;
  readonly uri: string;
  /** XML 1.1's `xmlns:p=""`. An alias can give a prefix the empty URI too, and leaves it declared. */
  readonly undeclares: boolean;
  /** The declaration before it, and the one of the same prefix that it hides. */
  readonly outer: NamespaceBinding | undefined;
  readonly hidden: NamespaceBinding | undefined;
}

/** The namespaces in scope. */
export class NamespaceScope {
  bindings: NamespaceBinding | undefined = undefined;
  private byPrefix: Map<string, NamespaceBinding | undefined> | undefined = undefined;
  /** How many bindings the chain has. */
  private count = 0;

  constructor(private readonly names: NameTable) {
    names.epoch++;
  }

  declare(prefix: string, uri: string, undeclares = false): void {
    this.add({ prefix, uri, undeclares, outer: this.bindings, hidden: this.byPrefix?.get(prefix) });
  }

  /** Goes back or forward to any snapshot, in as many steps as the two differ by. */
  moveTo(bindings: NamespaceBinding | undefined): void {
    if (bindings === this.bindings) return;
    const missing: NamespaceBinding[] = [];
    let shared = bindings;
    for (; shared !== undefined && !this.includes(shared); shared = shared.outer) missing.push(shared);
    this.restore(shared);
    for (const binding of missing.reverse()) this.add(binding);
  }

  /** Takes back every declaration made since `bindings` was the head. */
  restore(bindings: NamespaceBinding | undefined): void {
    for (let binding = this.bindings; binding !== undefined && binding !== bindings; binding = binding.outer) {
      this.byPrefix?.set(binding.prefix, binding.hidden);
      this.count--;
    }
    if (this.byPrefix !== undefined && this.byPrefix.size > this.count * 2 + 64) sweep(this.byPrefix);
    this.bindings = bindings;
    this.names.epoch++;
  }

  /** The URI of a name's prefix, which the name then keeps at hand until the bindings change. */
  resolve(name: Name): string | undefined {
    const uri = this.lookup(name.prefix);
    if (uri !== undefined && name.qualified) {
      name.namespace = uri;
      name.epoch = this.names.epoch;
    }
    return uri;
  }

  lookup(prefix: string): string | undefined {
    return boundUri(prefix, this.byPrefix?.get(prefix));
  }

  private add(binding: NamespaceBinding): void {
    this.byPrefix ??= new Map();
    this.byPrefix.set(binding.prefix, binding);
    this.bindings = binding;
    this.count++;
    this.names.epoch++;
  }

  private includes(binding: NamespaceBinding): boolean {
    let known = this.byPrefix?.get(binding.prefix);
    while (known !== undefined && known !== binding) known = known.hidden;
    return known !== undefined;
  }
}

/** Prefixes are deleted in batches. In a large `Map`, a key that is deleted and set over and over gets ever slower to find. */
function sweep(byPrefix: Map<string, NamespaceBinding | undefined>): void {
  for (const [prefix, binding] of byPrefix) if (binding === undefined) byPrefix.delete(prefix);
}

function boundUri(prefix: string, binding: NamespaceBinding | undefined): string | undefined {
  if (prefix === '') return binding?.uri ?? '';
  return prefix === 'xml' ? XML_NAMESPACE : binding?.undeclares ? undefined : binding?.uri;
}

/** The URI of a prefix in a snapshot. */
export function lookupIn(bindings: NamespaceBinding | undefined, prefix: string): string | undefined {
  let binding = bindings;
  while (binding !== undefined && binding.prefix !== prefix) binding = binding.outer;
  return boundUri(prefix, binding);
}

/** The declarations from `outer` on, up to `bindings`, in document order. */
export function declarationsBetween(
  outer: NamespaceBinding | undefined,
  bindings: NamespaceBinding | undefined,
): [string, string][] {
  const declarations: [string, string][] = [];
  for (let binding = bindings; binding !== undefined && binding !== outer; binding = binding.outer) {
    declarations.push([binding.prefix, binding.uri]);
  }
  return declarations.reverse();
}

/** The URI of each prefix in a snapshot. */
export function namespacesIn(bindings: NamespaceBinding | undefined): Map<string, string> {
  const namespaces = new Map<string, string>();
  for (const [prefix, uri] of declarationsBetween(undefined, bindings)) {
    if (uri === '') namespaces.delete(prefix);
    else namespaces.set(prefix, uri);
  }
  return namespaces;
}

/** What Namespaces §3 has against a declaration, if anything. */
export function declarationFault(prefix: string, uri: string, version: XmlVersion): Fault | undefined {
  let reason: string | undefined;
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE) {
    reason = `The prefix "xmlns" and its namespace ${XMLNS_NAMESPACE} are reserved and cannot be declared.`;
  } else if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    reason = `The prefix "xml" and the namespace ${XML_NAMESPACE} belong to each other and to nothing else.`;
  } else if (prefix !== '' && uri === '' && version === '1.0') {
    reason = `The prefix "${prefix}" is declared with an empty URI, which only XML 1.1 allows.`;
  }
  return reason === undefined
    ? undefined
    : { code: 'invalid-namespace', reason, repair: 'The declaration is left out.' };
}
