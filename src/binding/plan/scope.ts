import type { XmlMatchOptions } from '../../engine/index.js';
import type { Binding } from '../model/binding.js';
import type { XmlTypeOptions } from '../model/options.js';

/** What a class takes from the class that uses it, and hands on to the classes that it uses. */
export interface Scope extends XmlMatchOptions, Pick<XmlTypeOptions, 'preserve' | 'repeated'> {
  /** Whether the call has the option `subclasses`, so that a field's class is not known until it is read. */
  readonly hasSubclasses?: boolean | undefined;
}

/** The scope with its keys in one order, so that equal scopes give equal JSON. */
export function scopeFrom({ xmlns, prefixes, namespaces, matching, preserve, repeated, hasSubclasses }: Scope): Scope {
  const sorted = prefixes && Object.fromEntries(Object.entries(prefixes).sort(([a], [b]) => (a < b ? -1 : 1)));
  return { xmlns, prefixes: sorted, namespaces, matching, preserve, repeated, hasSubclasses };
}

/** The scope inside a class: what its lineage says, the nearest class first, and else what the outer scope says. */
export function scopeInside(binding: Binding, outer: Scope): Scope {
  const own: { -readonly [Key in keyof Scope]: Scope[Key] } = {};
  for (const { declared } of binding.lineage) {
    const { xmlns, prefixes, preserve, repeated } = declared.options;
    own.xmlns = xmlns ?? own.xmlns;
    own.prefixes = prefixes ? { ...own.prefixes, ...prefixes } : own.prefixes;
    own.preserve = preserve ?? own.preserve;
    own.repeated = repeated ?? own.repeated;
  }
  // A class that says it all needs only one plan, however many classes use it.
  const isClosed = own.xmlns !== undefined && own.prefixes !== undefined;
  return scopeFrom({
    ...outer,
    xmlns: own.xmlns ?? outer.xmlns,
    prefixes: isClosed || !outer.prefixes ? own.prefixes : { ...outer.prefixes, ...own.prefixes },
    preserve: own.preserve ?? outer.preserve,
    repeated: own.repeated ?? outer.repeated,
  });
}

/** The scope of what `declarer`, a class of the lineage, declared: it keeps its namespaces in every subclass. */
export function scopeOfDeclarer(declarer: Binding, inside: Scope): Scope {
  const { xmlns, prefixes } = scopeInside(declarer, inside);
  return { ...inside, xmlns, prefixes };
}
