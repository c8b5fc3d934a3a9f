import { XmlError, type XmlInput, type XmlMatchOptions, type XmlReadOptions, type XmlSource } from '../engine/index.js';
import type { Document, EventSink } from '../engine/internal.js';
import type { ClassPlan } from './plan/class-plan.js';

/** The options of `validate` and `validateStream`. By default `mode` is `'strict'`, and `limits.errors` is 100,000. */
export type ValidateOptions = Omit<XmlReadOptions, keyof XmlMatchOptions | 'trace'>;

/** A compiled XML Schema, from `loadSchema` or from a generated `schema.ts`. One serves any number of documents at once. */
export interface XmlSchema {
  /** Every problem of a document, ill-formed XML included. The array is empty if the document is valid. */
  validate(input: XmlInput, options?: ValidateOptions): XmlError[];
  /** The same for a document as it arrives. Only its IDs, its keys and the problems are kept in memory. */
  validateStream(source: XmlSource, options?: ValidateOptions): Promise<XmlError[]>;
  /** @internal Gives what puts a validator in front of the rules that read a document, or one element of it. */
  checkInput(state: ValidatedReading): (document: Document, rules: EventSink) => EventSink;
  /** @internal Starts the validation of a document that is written for an object of this class. */
  checkOutput(root: ClassPlan, encoding: string | undefined): OutputCheck;
}

/** @internal What validation needs of the reading that it is part of. */
export interface ValidatedReading {
  readonly skips: boolean;
  readonly faults: { isReported: (() => boolean) | undefined };
  raise(problem: XmlError): void;
}

/** @internal Takes the next piece of a document that is being written, and throws if it is not valid so far. */
export type OutputCheck = (chunk: string | Uint8Array, isLast: boolean) => void;

/** Refuses a `schema` option that is something else, such as a path or a promise. */
export function checkSchemaOption(schema: XmlSchema): XmlSchema {
  if (typeof schema?.checkInput === 'function') return schema;
  const advice = "Use await loadSchema(path) from 'xmlbind/schema', or the schema of a generated schema.ts.";
  throw new XmlError('invalid-argument', `The option schema is a compiled schema. ${advice}`);
}
