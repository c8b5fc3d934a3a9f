import type { Rule } from '../../engine/index.js';
import { messageOf, quote } from '../../engine/internal.js';
import { type Bindable, type Binding, bindingOf } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { construct, declaresParameters } from '../plan/construct.js';
import { blame, refuse } from '../plan/model-error.js';
import { subtypesOf, typeNameOf } from '../plan/type-names.js';
import type { Converter } from '../types/converter.js';
import { parseRaw } from '../types/traits.js';
import { attempt, Refusal, trialContext } from '../types/trial.js';
import { substitute } from './class-chooser.js';
import { readerOf } from './class-reader.js';
import { documentReader } from './document-reader.js';
import type { UnmarshalOptions } from './options.js';

/** A class, compiled and checked. */
export interface CompiledBinding {
  /** The rule for its root element, if it has one, and then those of its own fields, relative to that element. */
  readonly rules: readonly Rule<never>[];
  /** The rules of the class and of every class that it uses, one a line. */
  describe(): string;
}

/**
 * Builds and checks a class and all that it uses now, and not when a document first needs each of them.
 * A mistake is an `XmlError` that names the class and the field.
 */
export function compile(type: Bindable, options: UnmarshalOptions = {}): CompiledBinding {
  const reader = documentReader(type, options);
  const [{ plan, root }] = reader.classes;
  const plans = reachableFrom(plan, options.subclasses?.map(bindingOf) ?? []);
  for (const each of plans) checkLazyParts(each);
  const rootRules = root ? reader.parser.rules.slice(0, 1) : [];
  const sections = plans.map((plan) => ({ plan, rules: readerOf(plan).fieldRules }));
  return {
    rules: [...rootRules, ...sections[0].rules],
    describe: () =>
      [...rootRules, ...sections.map(({ plan, rules }) => [heading(plan), ...rules].join('\n  '))].join('\n'),
  };
}

function reachableFrom(root: ClassPlan, subclasses: readonly Binding[]): ClassPlan[] {
  const standIns = (declared: Binding): Binding[] =>
    [declared, ...subtypesOf(declared)].flatMap((each) => [each, substitute(each, subclasses)]);
  const plans = new Set([root]);
  for (const { binding, fields, scope } of plans) {
    typeNameOf(binding, scope);
    if (binding === root.binding)
      for (const used of standIns(binding).filter((each) => each !== binding)) plans.add(planOf(used, scope));
    for (const field of fields) {
      const declared = field.cases.flatMap((each) => (each.kind === 'object' ? each.binding : []));
      for (const used of declared.flatMap(standIns)) plans.add(blame(field.label, () => planOf(used, field.scope)));
    }
  }
  return [...plans];
}

/** What reading leaves until a document needs it: the constructor, facets and patterns, and the text of defaults. */
function checkLazyParts({ binding, create, isAbstract, fields }: ClassPlan): void {
  // The class may be abstract only to the compiler, with a constructor that its subclasses call.
  const isMade = create === undefined && !isAbstract && subtypesOf(binding).length === 0;
  if (isMade && declaresParameters(binding.type)) construct(binding);
  for (const { label, cases, options } of fields) {
    for (const choice of cases) {
      if (choice.kind === 'value') blame(label, () => checkConverter(choice.converter, options.default));
    }
  }
}

function checkConverter(converter: Converter<unknown>, defaultText?: string): void {
  const { base, item, members = [], prepare } = converter.derivation ?? {};
  for (const part of [base, item, ...members]) if (part) checkConverter(part);
  prepare?.();
  // A QName needs the document's prefixes, and a converter of the user's may need the call's `user`.
  const name = converter.name ?? '';
  const isSelfContained = /^(xs:(?!QName|NOTATION)\w+|Number|Boolean|Date|BigInt|URL|oneOf|enum)$/.test(name);
  if (!defaultText?.trim() || !isSelfContained) return;
  const value = attempt(() => parseRaw(converter, defaultText, trialContext()));
  if (value instanceof Refusal) refuse(`The default ${quote(defaultText)} is no ${name}. ${messageOf(value.error)}`);
}

function heading({ binding, scope: { xmlns, prefixes = {} } }: ClassPlan): string {
  const declarations = Object.entries(prefixes).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return `${binding.name}${xmlns ? ` xmlns="${xmlns}"` : ''}${declarations.join('')}`;
}
