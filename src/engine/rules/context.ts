import type { Document } from '../document/document.js';
import type { XmlErrorCode } from '../errors/codes.js';
import type { XmlError, XmlErrorDetails } from '../errors/xml-error.js';
import type { XmlAttribute, XmlName } from '../syntax/namespaces.js';
import type { Rule } from './path-rule.js';
import type { RuleSet } from './rule-set.js';

/**
 * What a handler knows of the parse. Its names are those of the current element.
 * The object is reused, so copy what you keep.
 */
export interface XmlContext<User = unknown> extends XmlName {
  /** The object that was passed to `parse`, or to the `enter` that brought this rule in. */
  readonly user: User;
  /** Such as `/feed/entry[3]/title`. */
  readonly path: string;
  /** 1 for the root element. */
  readonly depth: number;
  /** Where the tag or the run of text starts, counted from 1. For an element's whole content, its start tag. */
  readonly line: number;
  readonly column: number;
  /** Which alternative of the rule's path matched, counted from 0: the leftmost, if several do. */
  readonly alternative: number;
  /** At a start tag, all of its attributes. Elsewhere, none. */
  readonly attributes: readonly XmlAttribute[];
  /** At a start tag, the namespaces that it declares. The default one has the prefix `''`. */
  readonly declarations: readonly (readonly [prefix: string, uri: string])[];
  /** The namespaces in scope, by prefix. The default one is under `''`. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** @internal While an element's own text is handed over: the name of a child that no rule took, if there was one. */
  readonly unboundChild: string | undefined;
  /** @internal At the same time: whether another rule takes the element with all that it holds. */
  readonly isCaptured: boolean;
  /** @internal Whether the element has `xsi:nil="true"`, and so far no child. */
  readonly isNil: boolean;
  /** @internal */
  readonly document: Document;
  /** At a start tag, the value of one of its attributes: by local name and namespace, or by its name as written. */
  attribute(localName: string, namespace?: string): string | undefined;
  /** The URI that a prefix has here. `''` asks for the default namespace, which is `''` if there is none. */
  namespaceOf(prefix: string): string | undefined;
  /**
   * At a start tag, runs more rules until the element ends, with paths relative to it and a `user` of their own.
   * This is how rules recurse. Their end handlers run before those of the rules outside.
   */
  enter<Inner>(rules: RuleSet<Inner>, user: Inner): void;
  /** Ends the parse without an error. No other handler runs, and the rest of the document is not read. */
  stop(): void;
  /** Makes an error that is located at the current element's start tag. */
  error(code: XmlErrorCode, reason: string, details?: XmlErrorDetails): XmlError;
  /** @internal Tells `onWarning`, with the place of the current element's start tag. */
  warn(code: XmlErrorCode, message: string, field?: string): void;
  /** @internal An element inside the current one that a step of the rule missed only by namespace or letter case. */
  nearMiss(rule: Rule<never>): NearMiss | undefined;
  /** @internal At an end tag, the names that the element has held. It is slow, and is for error messages. */
  namesInside(): NamesInside;
}

/** Local names, sorted. A name that stands at several levels may be listed only under the deeper one. */
export interface NamesInside {
  readonly children: readonly string[];
  /** Those below the children, as far as the parser has had to open them. */
  readonly descendants: readonly string[];
  /** The element's own attributes. */
  readonly attributes: readonly string[];
  readonly innerAttributes: readonly string[];
}

/** An element that a step of a path nearly matched. */
export interface NearMiss {
  readonly found: XmlName;
  /** The step's name, resolved. Its namespace is `undefined` if any will do. */
  readonly wanted: { readonly localName: string; readonly namespace: string | undefined };
}
