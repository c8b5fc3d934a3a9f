import type { Fault } from './errors/fault.js';
import { XmlError } from './errors/xml-error.js';

/** Bounds on what a document may cost. `Infinity` lifts one. */
export interface XmlLimits {
  /** How deep elements may nest. Default 1,000. */
  readonly depth?: number;
  /** Attributes on one element, namespace declarations included. Default 10,000. */
  readonly attributes?: number;
  /** Characters in one name. Default 10,000. */
  readonly nameLength?: number;
  /** Bytes in one value that is kept, or in one tag, comment, instruction or DOCTYPE. Default 128 MiB. */
  readonly valueSize?: number;
  /** How deep entities may nest. Default 20. */
  readonly entityDepth?: number;
  /** How many times larger than the document so far its entities may expand. Default 100. */
  readonly entityExpansion?: number;
  /** How many bytes entities may expand to before `entityExpansion` applies. Default 8 MiB. */
  readonly entityAllowance?: number;
  /** How many errors `onError: 'collect'` keeps. Later ones are only counted. Default 1,000. */
  readonly errors?: number;
}

export type Limits = Required<XmlLimits>;

const DEFAULTS: Limits = {
  depth: 1000,
  attributes: 10_000,
  nameLength: 10_000,
  valueSize: 128 << 20,
  entityDepth: 20,
  entityExpansion: 100,
  entityAllowance: 8 << 20,
  errors: 1000,
};

const EXCESSES = {
  depth: 'Elements are nested deeper than the limit of #',
  attributes: 'An element has more attributes than the limit of #',
  nameLength: 'A name is longer than the limit of # characters',
  valueSize: 'A value or a piece of markup is larger than the limit of # bytes',
  entityDepth: 'Entities are nested deeper than the limit of #',
  entityExpansion: 'Entities or nested values expand the document past the limit of # times its size',
};

/** The caller's limits, checked, over the defaults. */
export function resolveLimits(given: XmlLimits | undefined): Limits {
  if (given === undefined) return DEFAULTS;
  const limits = { ...DEFAULTS };
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, key)) {
      throw new XmlError('invalid-argument', `There is no limit "${key}". Use ${Object.keys(DEFAULTS).join(', ')}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new XmlError('invalid-argument', `limits.${key} must be a number from 0 to Infinity, not ${value}.`);
    }
    limits[key as keyof Limits] = value;
  }
  return limits;
}

/** The fault for going past a limit. It names the limit and its option. */
export function limitFault(limits: Limits, key: keyof typeof EXCESSES): Fault {
  const excess = EXCESSES[key].replace('#', String(limits[key]));
  return { code: 'limit-exceeded', reason: `${excess}.`, advice: `If you trust the document, raise limits.${key}.` };
}
