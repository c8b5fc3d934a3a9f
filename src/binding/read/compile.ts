import type { Rule } from '../../engine/rules/rule.js';
import type { Bindable } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { blame } from '../plan/model-error.js';
import { subtypesOf, typeNameOf } from '../plan/type-names.js';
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
  const plans = reachableFrom(plan);
  const rootRules = root ? reader.parser.rules.slice(0, 1) : [];
  const sections = plans.map((plan) => ({ plan, rules: readerOf(plan).fieldRules }));
  return {
    rules: [...rootRules, ...sections[0].rules],
    describe: () =>
      [...rootRules, ...sections.map(({ plan, rules }) => [heading(plan), ...rules].join('\n  '))].join('\n'),
  };
}

function reachableFrom(root: ClassPlan): ClassPlan[] {
  const plans = new Set([root]);
  for (const { binding, fields, scope } of plans) {
    typeNameOf(binding, scope);
    if (binding === root.binding) for (const subtype of subtypesOf(binding)) plans.add(planOf(subtype, scope));
    for (const field of fields) {
      const declared = field.cases.flatMap((each) => (each.kind === 'object' ? each.binding : []));
      for (const used of declared.flatMap((each) => [each, ...subtypesOf(each)])) {
        plans.add(blame(field.label, () => planOf(used, field.scope)));
      }
    }
  }
  return [...plans];
}

function heading({ binding, scope: { xmlns, prefixes = {} } }: ClassPlan): string {
  const declarations = Object.entries(prefixes).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return `${binding.name}${xmlns ? ` xmlns="${xmlns}"` : ''}${declarations.join('')}`;
}
