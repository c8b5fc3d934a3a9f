import { AnyElement } from '../../index.js';
import type { SoapPort } from '../../soap/index.js';
import type { Definitions } from './definitions.js';
import type { WsdlNode } from './syntax.js';

/** What a port and its binding ask for, in extensions of their own or in the policies (WS-Policy) that they name. */
export function requirementsOf(
  nodes: readonly WsdlNode[],
  definitions: Definitions,
): Pick<SoapPort, 'addressing' | 'mtom'> {
  const policies = definitions.documents.flatMap(({ extensions }) => extensions);
  const named = (uri: string): AnyElement[] =>
    policies.filter(({ attributes }) =>
      attributes.some(
        ({ localName, value }) => (/^id$/i.test(localName) ? `#${value}` : localName === 'Name' && value) === uri,
      ),
    );
  const uris = nodes.flatMap((node) => node.otherAttributes.filter(({ localName }) => localName === 'PolicyURIs'));
  const reached = new Set([
    ...nodes.flatMap(({ extensions }) => extensions),
    ...uris.flatMap(({ value }) => value.split(/\s+/)).flatMap(named),
  ]);
  const required: AnyElement[] = [];
  for (const assertion of reached) {
    if (isOptional(assertion)) continue;
    required.push(assertion);
    const children = assertion.children.filter((child) => child instanceof AnyElement);
    // Any one of the alternatives will do, and an empty one asks for nothing.
    const hasEmpty = children.some(({ localName, children }) => localName === 'All' && !children.some(isElement));
    if (assertion.localName === 'ExactlyOne' && hasEmpty) continue;
    const referred = assertion.localName === 'PolicyReference' ? named(assertion.attribute('URI') ?? '') : [];
    for (const next of [...children, ...referred]) reached.add(next);
  }
  const addressing = required.find(
    ({ localName, namespace }) => /^(Using)?Addressing$/.test(localName) && namespace.includes('addressing'),
  );
  return {
    addressing: addressing && (addressing.namespace.includes('2004/08') ? '2004/08' : '1.0'),
    mtom: required.some(({ localName }) => localName === 'OptimizedMimeSerialization' || localName === 'MTOM'),
  };
}

function isOptional({ attributes }: AnyElement): boolean {
  return attributes.some(({ localName, value }) => localName === 'Optional' && /^(true|1)$/.test(value.trim()));
}

function isElement(node: unknown): boolean {
  return node instanceof AnyElement;
}
