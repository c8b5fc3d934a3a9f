import { quote, XmlError, type XmlWarning } from './errors/xml-error.js';
import type { XmlLimits } from './limits.js';
import { intendedName } from './near-miss.js';
import type { RecoveryHints } from './recovery-hints.js';

/** A DTD for the reading option `dtd`. `externalDtd` makes one, which serves any number of documents. */
export interface XmlDtd {
  /** Its entity and attribute declarations, with parameter entities and conditional sections resolved. */
  readonly declarations: string;
  /** @internal Adds its declarations to those of a document, which win. `subset` is the document's `InternalSubset`. */
  declareAfter(subset: object): void;
}

/** How much is accepted: only well-formed XML, also harmless faults, or also broken XML, which is repaired. */
export type XmlMode = 'strict' | 'tolerant' | 'recover';

/** What the names in a path mean. */
export interface XmlNamespaces {
  /** The namespace of element names that have no prefix. Default: no namespace. */
  readonly xmlns?: string | undefined;
  /** The prefixes that paths use, whatever the document calls them. `xml` and `xsi` are predeclared. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
}

/** How paths are matched against a document's names. */
export interface XmlMatchOptions extends XmlNamespaces {
  /** `false` ignores namespaces and matches names as they are written, prefix and all. */
  readonly namespaces?: boolean | undefined;
  /** `'loose'` ignores letter case, and in namespace URIs also `https` for `http` and a final `/` or `#`. */
  readonly matching?: 'exact' | 'loose' | undefined;
}

/** The options of every function that reads XML. */
export interface XmlReadOptions extends XmlMatchOptions {
  /** Namespaces to read as others: each key is a URI in the document, or `''` for none; its value is the URI meant. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** The encoding of bytes that have no byte-order mark. It overrides a charset and the XML declaration. */
  readonly encoding?: string | undefined;
  /** More entities: their text by name, or a function that gives it, such as `htmlEntities`. The text is never markup. */
  readonly entities?: Readonly<Record<string, string>> | ((name: string) => string | undefined) | undefined;
  /** From `externalDtd`: a DTD to apply after a document's internal subset, whichever DTD the document names. */
  readonly dtd?: XmlDtd | undefined;
  /** Default `'tolerant'`. */
  readonly mode?: XmlMode | undefined;
  /** Called for each problem that does not stop the reading. */
  readonly onWarning?: ((warning: XmlWarning) => void) | undefined;
  readonly limits?: XmlLimits | undefined;
  /** Default `'scanner'`. Both give the same values and the same verdict. Where saxes cannot be loaded, the scanner reads. */
  readonly tokenizer?: 'scanner' | 'saxes' | undefined;
  /** Ends the reading with an `aborted` error. */
  readonly signal?: AbortSignal | undefined;
  /** Leaves a stream open when reading ends early. */
  readonly preventCancel?: boolean | undefined;
  /** Is given one line for each element that is entered or skipped and each rule that matches. */
  readonly trace?: ((line: string) => void) | undefined;
  /** @internal Used in recovery alone. */
  readonly recoveryHints?: RecoveryHints | undefined;
}

/** The names of `XmlReadOptions`. */
export const READ_OPTIONS =
  'xmlns prefixes namespaces matching aliases encoding entities dtd mode onWarning limits tokenizer signal preventCancel trace';

/** Refuses what is no object, which would otherwise pass for no options. */
export function checkOptions(options: unknown): void {
  if (typeof options === 'object' && options !== null) return;
  throw new XmlError(
    'invalid-argument',
    `The options are an object, not ${options === null ? 'null' : `a ${typeof options}`}.`,
  );
}

/**
 * Makes the check of one function's options, from their names with spaces between. It refuses what is no object, and
 * a key that is a near miss of a name. Other keys pass, so that one object can serve several functions.
 */
export function optionsCheck(names: string): (options: unknown) => void {
  const known = names.split(' ');
  const passed = new Set(known);
  return (options) => {
    checkOptions(options);
    for (const key in options as object) {
      if (passed.has(key)) continue;
      const name = intendedName(key, known);
      if (name) throw new XmlError('invalid-argument', `There is no option ${quote(key)}. Did you mean "${name}"?`);
      if (passed.size < 200) passed.add(key);
    }
  };
}

/**
 * A copy of some options, with others over them. In Node 20, a spread that adds keys gives each copy a hidden class of
 * its own, so that every later read of an option misses V8's caches.
 */
export function overlaid<Options extends object, Others extends object>(
  options: Options,
  others: Others,
): Options & Others {
  return Object.assign({}, options, others);
}

/** Refuses a callback that is no function. */
export function checkCallback(option: string, value: unknown): void {
  if (value === undefined || typeof value === 'function') return;
  throw new XmlError('invalid-argument', `The option ${option} is a function, such as console.log.`);
}

/** Refuses a misspelt choice, which would otherwise pass for the default. */
export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const list = choices.map((choice) => `'${choice}'`).join(', ');
  throw new XmlError('invalid-argument', `The option ${option} is one of ${list}, not '${String(value)}'.`);
}
