/** A document type declaration. Only its internal subset is read: nothing external is ever loaded. */
export interface XmlDoctype extends XmlExternalId {
  /** The name that it gives for the root element. */
  readonly name: string;
  /** The text between `[` and `]`, or `undefined` if there are no brackets. */
  readonly internalSubset: string | undefined;
  /** The general entities, unparsed ones included, in the order of their declarations. The first of a name counts. */
  readonly entities: readonly XmlEntityDeclaration[];
  /** The notations, in the order of their declarations. The first of a name counts. */
  readonly notations: readonly XmlNotationDeclaration[];
  /** The processing instructions in the internal subset. */
  readonly instructions: readonly XmlDoctypeInstruction[];
  /** The text of each comment in the internal subset. */
  readonly comments: readonly string[];
}

/** The identifiers of something outside the document. */
export interface XmlExternalId {
  /** With each run of white space made one space, and none at either end. */
  readonly publicId: string | undefined;
  /** As it is written: it is neither resolved nor opened. */
  readonly systemId: string | undefined;
}

/** A general entity. An internal one has a `value`, an external one a `systemId`, an unparsed one also a `notation`. */
export interface XmlEntityDeclaration extends XmlExternalId {
  readonly name: string;
  /** The replacement text: character references are expanded, references to entities are not. */
  readonly value: string | undefined;
  /** The name after `NDATA`. */
  readonly notation: string | undefined;
}

/** A notation, which names the format of unparsed entities. It has one identifier or both. */
export interface XmlNotationDeclaration extends XmlExternalId {
  readonly name: string;
}

/** A processing instruction inside a DOCTYPE: `<?target data?>`. */
export interface XmlDoctypeInstruction {
  readonly target: string;
  /** `''` if there is none. */
  readonly data: string;
}
