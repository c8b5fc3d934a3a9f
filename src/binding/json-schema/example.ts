import { AnyElement } from '../any-content.js';
import type { Binding } from '../model/binding.js';
import { choiceCheck } from '../plan/choices.js';
import { CASE_KEY, plainTypeName, TYPE_KEY } from '../plan/choose-case.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import { isAbstract, subtypesOf } from '../plan/type-names.js';
import { isReference } from '../references.js';
import type { Converter } from '../types/converter.js';
import type { Facets } from '../types/facets/facets.js';
import { parseRaw } from '../types/traits.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { patternExample } from './pattern-example.js';

/** How much an example holds. */
export interface Extent {
  /** For how many more levels optional objects are included. */
  readonly depth: number;
  /** Every field gets a value, fit or not, and no nested object is filled. Such an example cannot be written. */
  readonly isWhole?: boolean;
  /** How many IDs have been given out in the document, so that each gets a number of its own. */
  readonly ids?: { count: number } | undefined;
}

/** A model whose required objects hold each other has no finite example. */
const DEEPEST = -20;

/** Among these, each built-in type has one that it reads. */
const TEXTS = [
  'https://example.com/',
  '2026-01-31T12:00:00Z',
  '2026-01-31',
  '12:00:00',
  '2026-01',
  '2026',
  '--01-31',
  '--01',
  '---31',
  'P1D',
  '00',
  'en',
  '1',
  '-1',
  'true',
];

/** Made-up data for a class, as `marshal` takes it. */
export function exampleOf(plan: ClassPlan, extent: Extent): Instance {
  const example: Instance = {};
  for (const field of plan.fields) {
    const { key, shape, options } = field;
    const itemField = field.values ?? field;
    const [first] = itemField.cases;
    const isOptional = shape === 'single' ? options.optional : !options.min;
    const isSimple = first.kind === 'value' && !isReference(first.converter);
    const isWanted = !isOptional || (isSimple ? extent.depth >= 0 : first.kind === 'object' && extent.depth > 0);
    if (!extent.isWhole && (!isWanted || options.max === 0)) continue;
    const items = Array.from({ length: options.min || 1 }, () => itemExample(itemField, extent));
    example[key] =
      shape === 'single'
        ? items[0]
        : shape === 'list'
          ? items
          : new Map(items.map((item, at) => [`key${at + 1}`, itemField.shape === 'list' ? [item] : item]));
  }
  const choices = extent.isWhole ? [] : plan.binding.lineage.flatMap(({ declared }) => declared.options.choices ?? []);
  for (const choice of choices) meetChoice(plan, example, choice, extent);
  return example;
}

/** Looks for the first run of optional fields with which the choice is met. */
function meetChoice(plan: ClassPlan, example: Instance, choice: string, extent: Extent): void {
  const check = choiceCheck(choice, plan.fields, plan.binding.name);
  const fields = [...new Set(choice.split(/[\s(),|?]+/))].flatMap((key) =>
    plan.fields.filter((field) => field.key === key),
  );
  const withOnly = (present: readonly Field[]): Instance =>
    Object.fromEntries(present.map(({ key, shape }) => [key, shape === 'list' ? [true] : true]));
  for (let start = 0; start < fields.length; start++) {
    for (let end = start + 1; end <= fields.length; end++) {
      const present = fields.slice(start, end);
      if (attempt(() => check(withOnly(present))) instanceof Refusal) continue;
      for (const field of fields) {
        if (!present.includes(field)) delete example[field.key];
        else example[field.key] ??= field.shape === 'list' ? [itemExample(field, extent)] : itemExample(field, extent);
      }
      return;
    }
  }
}

function itemExample({ cases: [choice], options, scope }: Field, { depth, isWhole, ids }: Extent): unknown {
  let value: unknown = {};
  if (choice.kind === 'value') {
    const isId = ids !== undefined && (options.id || choice.converter.name === 'xs:ID');
    const preferred = isId ? [`id${++ids.count}`, String(ids.count)] : (options.default ?? []);
    value = valueExample(choice.converter, preferred) ?? 'string';
  } else if (choice.kind === 'any-element') value = new AnyElement('any');
  else if (choice.kind === 'object' && !isWhole && depth > DEEPEST) {
    const binding = concrete(choice.binding);
    value = {
      ...exampleOf(planOf(binding, scope), { depth: depth - 1, ids }),
      ...(binding !== choice.binding && { [TYPE_KEY]: plainTypeName(choice.binding, binding) }),
      ...(choice.name !== undefined && !options.named && { [CASE_KEY]: choice.name }),
    };
  }
  return options.named ? { name: choice.name, value } : value;
}

function concrete(declared: Binding): Binding {
  return [declared, ...subtypesOf(declared)].find((each) => !isAbstract(each)) ?? declared;
}

function valueExample(converter: Converter<unknown>, preferred: string | string[]): unknown {
  if (isReference(converter)) return undefined;
  const isBytes = /Uint8Array|base64/.test(converter.name ?? '');
  for (const text of [preferred, ...textsFrom(converter), isBytes ? 'AA==' : 'string', '0', ...TEXTS].flat()) {
    const value = attempt(() => parseRaw(converter, text, trialContext()));
    if (!(value instanceof Refusal)) return value;
  }
  // A converter that has a form of its own for dates may still write one.
  const date = new Date(TEXTS[1]);
  return attempt(() => converter.format(date, trialContext())) instanceof Refusal ? undefined : date;
}

/** Texts that a type's own definition suggests. */
function textsFrom(converter: Converter<unknown>): string[] {
  const { base, item, members = [], values = [], facets = {} } = converter.derivation ?? {};
  const {
    enumeration = [],
    pattern = [],
    minInclusive,
    maxInclusive,
    minExclusive,
    length,
    minLength,
    maxLength,
  } = facets as Facets;
  const size = length ?? minLength ?? maxLength;
  const bounds = [minInclusive, minExclusive === undefined ? undefined : Number(minExclusive) + 1, maxInclusive];
  return [
    ...values.slice(0, 1).map((value) => converter.format(value, trialContext())),
    ...[...enumeration.slice(0, 1), ...bounds].flatMap((each) => (each === undefined ? [] : String(each))),
    ...[pattern].flat().map(patternExample),
    ...[base, item, ...members].flatMap((part) => (part ? textsFrom(part) : [])),
    ...(size === undefined ? [] : ['string', 'string'.padEnd(size, 'x').slice(0, size)]),
  ];
}
