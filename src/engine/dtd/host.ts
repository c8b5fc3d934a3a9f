import type { Fault } from '../errors/fault.js';
import type { Limits } from '../limits.js';
import type { XmlReadOptions } from '../options.js';
import type { XmlVersion } from '../syntax/characters.js';

/** What the DTD reader needs from the tokenizer that runs it. */
export interface DtdHost {
  readonly version: XmlVersion;
  readonly standalone: boolean;
  readonly namespaces: boolean;
  readonly limits: Limits;
  /** The `entities` option: plain text. An internal declaration wins over it, and it wins over an external one. */
  readonly defined: XmlReadOptions['entities'];
  /** The `dtd` option. */
  readonly externalDtd?: XmlReadOptions['dtd'];
  bytesRead(): number;
  /**
   * Throws, unless the fault has a repair that the mode allows.
   * The offset is into the DOCTYPE's text. Without one, the place is the reference that is being read.
   */
  report(fault: Fault, offset?: number): void;
  fail(fault: Fault, offset?: number): never;
}
