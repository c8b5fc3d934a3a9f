import type { NamespaceBinding } from '../document/namespace-scope.js';
import type { Fault } from '../errors/fault.js';
import type { XmlAttribute, XmlName } from '../syntax/namespaces.js';

/** What `next` stops at. */
export type XmlEventType = 'start-document' | 'start-tag' | 'end-tag' | 'text' | 'end-document';

/** What `nextToken` stops at. */
export type XmlTokenType = XmlEventType | 'cdata' | 'reference' | 'comment' | 'instruction' | 'doctype';

/** All that a reader tells about one token. It stays true when the document has moved on. */
export interface Token {
  readonly type: XmlTokenType;
  readonly name: XmlName;
  /** A fault for a reference to an entity that is not to be had. */
  readonly text: string | Fault;
  readonly raw: string;
  readonly attributes: readonly XmlAttribute[];
  /** The names of the attributes that the DTD has supplied. */
  readonly defaulted: readonly string[];
  readonly empty: boolean;
  readonly depth: number;
  readonly line: number;
  readonly column: number;
  /** The innermost open element. */
  readonly node: PathNode | undefined;
  readonly bindings: NamespaceBinding | undefined;
  readonly outerBindings: NamespaceBinding | undefined;
}

/** One step of a path such as `/feed/entry[3]`. */
export interface PathNode {
  readonly name: string;
  readonly ordinal: number;
  readonly parent: PathNode | undefined;
}

export const NAMELESS: XmlName = { name: '', localName: '', prefix: '', namespace: '' };

export const START_OF_DOCUMENT: Token = {
  type: 'start-document',
  name: NAMELESS,
  text: '',
  raw: '',
  attributes: [],
  defaulted: [],
  empty: false,
  depth: 0,
  line: 1,
  column: 1,
  node: undefined,
  bindings: undefined,
  outerBindings: undefined,
};
