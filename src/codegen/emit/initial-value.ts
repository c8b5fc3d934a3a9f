import { isQName } from '../../binding/internal.js';
import type { FieldModel, SimpleType } from '../model.js';
import { array, type Code, call, object } from './layout.js';
import { property, quoted } from './literals.js';
import type { ModuleScope } from './module-scope.js';
import { converterCode } from './simple-types.js';

/** The expression for a field's default or fixed value: a literal where there is one, and else its text, parsed. */
export function initialValueCode({ initial, cases }: FieldModel, scope: ModuleScope): Code | undefined {
  if (!initial) return undefined;
  const type = cases[0].type as SimpleType;
  const literal = type.kind === 'converted' ? undefined : literalOf(initial.value);
  return (
    literal ?? call(scope.library('parseValue'), [converterCode(withoutFacets(type), scope), quoted(initial.text)])
  );
}

/** A fixed value has been checked already, so its own facet need not be built for each new object. */
function withoutFacets(type: SimpleType): SimpleType {
  if (type.kind === 'converted') return type.by;
  const isFixed = type.kind === 'restriction' && type.facets.enumeration?.length === 1;
  return isFixed ? type.base : type;
}

function literalOf(value: unknown): Code | undefined {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
  if (isQName(value)) {
    return object([property('namespace', quoted(value.namespace)), property('localName', quoted(value.localName))]);
  }
  const items = Array.isArray(value) ? value.map(literalOf) : undefined;
  return items?.every((item) => item !== undefined) ? array(items) : undefined;
}
