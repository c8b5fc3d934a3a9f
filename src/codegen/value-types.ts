import type { ImportedConverter, SimpleType, SimpleTypeModel } from './model.js';

/** One member of the union that is the TypeScript type of a simple type's values. */
export type ValueMember =
  | ImportedConverter
  | { readonly kind: 'plain'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: string }
  | { readonly kind: 'array'; readonly of: readonly ValueMember[] }
  | { readonly kind: 'alias'; readonly type: SimpleTypeModel; readonly of: readonly ValueMember[] };

/** The built-in types whose values are not strings. */
const NOT_STRINGS: [names: RegExp, types: string[]][] = [
  [/^[Bb]oolean$/, ['boolean']],
  [/^(Number|float|double|int|short|byte|unsigned(Int|Short|Byte))$/, ['number']],
  [/^(BigInt|long|unsignedLong)$/, ['bigint']],
  [/[iI]nteger$/, ['number', 'bigint']],
  [/^Date$/, ['Date']],
  [/^(date|time|g[A-Z])/, ['XsDateTime']],
  [/Binary$/, ['Uint8Array']],
  [/^(QName|NOTATION)$/, ['QName']],
];

const known = new WeakMap<SimpleType, readonly ValueMember[]>();

const STRING: ValueMember = { kind: 'plain', name: 'string' };

/** The type of a simple type's values, as the converters declare it. A type with literals goes by its name. */
export function valueMembersOf(type: SimpleType): readonly ValueMember[] {
  // Vocabularies are unions of unions that share their members, many levels deep.
  const members = known.get(type) ?? [...new Set(workOut(type))];
  known.set(type, members);
  return members;
}

function workOut(type: SimpleType): readonly ValueMember[] {
  switch (type.kind) {
    case 'native':
    case 'built-in': {
      if (/^(NMTOKENS|IDREFS|ENTITIES)$/.test(type.name)) return [{ kind: 'array', of: [STRING] }];
      const names = NOT_STRINGS.find(([pattern]) => pattern.test(type.name))?.[1];
      return names?.map((name) => ({ kind: 'plain', name })) ?? [STRING];
    }
    case 'imported':
      return [type];
    case 'converted':
      return valueMembersOf(type.by);
    case 'simple': {
      const of = valueMembersOf(type.definition);
      return hasLiterals(of) ? [{ kind: 'alias', type, of }] : of;
    }
    case 'list':
      return [{ kind: 'array', of: valueMembersOf(type.item) }];
    case 'union': {
      const members = type.members.flatMap(valueMembersOf);
      return members.includes(STRING) ? expand(members).filter(({ kind }) => kind !== 'literal') : members;
    }
    case 'restriction': {
      const members = valueMembersOf(type.base);
      const listed = type.facets.enumeration?.map(({ value }) => value);
      if (!listed?.every((value) => typeof value === 'string')) return members;
      return expand(members).flatMap((member): ValueMember[] => {
        if (member === STRING) return listed.map((value) => ({ kind: 'literal', value }));
        return member.kind !== 'literal' || listed.includes(member.value) ? [member] : [];
      });
    }
  }
}

/** Whether every value of `narrow` is one of `wide` to the compiler. */
export function isAssignable(narrow: readonly ValueMember[], wide: readonly ValueMember[]): boolean {
  const targets = expand(wide);
  return expand(narrow).every((member) =>
    targets.some((target) => {
      if (member.kind === 'array') return target.kind === 'array' && isAssignable(member.of, target.of);
      if (member.kind === 'plain') return target.kind === 'plain' && target.name === member.name;
      return (
        target === STRING || (member.kind === 'literal' && target.kind === 'literal' && target.value === member.value)
      );
    }),
  );
}

function expand(members: readonly ValueMember[]): ValueMember[] {
  return members.flatMap((member) => (member.kind === 'alias' ? expand(member.of) : [member]));
}

function hasLiterals(members: readonly ValueMember[]): boolean {
  return members.some((member) => (member.kind === 'array' ? hasLiterals(member.of) : member.kind !== 'plain'));
}
