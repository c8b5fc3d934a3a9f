import { messageOf } from '../../engine/internal.js';
import { type Converter, listOf, restrict, unionOf, XmlError, xs } from '../../index.js';
import type { Literal } from '../../schema/internal.js';
import type { SimpleType } from '../model.js';

const converters = new WeakMap<SimpleType, Converter<unknown>>();

/** The converter that the generated code will make, so that its mistakes are found while their line is known. */
function converterOf(type: SimpleType): Converter<unknown> {
  const converter = converters.get(type) ?? build(type);
  converters.set(type, converter);
  return converter;
}

function build(type: SimpleType): Converter<unknown> {
  switch (type.kind) {
    case 'native':
    case 'converted':
    case 'imported':
      return xs.anySimpleType;
    case 'built-in':
      return xs[type.name];
    case 'simple':
      return converterOf(type.definition);
    case 'list':
      return listOf(converterOf(type.item));
    case 'union':
      return unionOf(...type.members.map(converterOf));
    case 'restriction': {
      const { limits, patterns, enumeration } = type.facets;
      const pattern = patterns?.length ? patterns : undefined;
      return restrict(converterOf(type.base), {
        ...limits,
        pattern,
        enumeration: enumeration?.map(({ value }) => value),
      });
    }
  }
}

/** The value that a text of the schema has in a type, or why it has none. */
export function evaluate(type: SimpleType, { text, namespaces }: Literal): { value?: unknown; problem?: string } {
  const converter = converterOf(type);
  try {
    const context = {
      user: undefined,
      namespaceOf: (prefix: string) => (Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined),
    };
    return { value: converter.parse(converter.text === 'verbatim' ? text : text.trim(), context) };
  } catch (thrown) {
    return { problem: messageOf(thrown) };
  }
}

/** What is wrong with a type's facets. They are compiled when the type is first used. */
export function facetProblem(type: SimpleType): string | undefined {
  try {
    converterOf(type).parse('', { user: undefined, namespaceOf: () => undefined });
  } catch (thrown) {
    if (thrown instanceof XmlError && /^invalid-(model|argument)$/.test(thrown.code)) return thrown.reason;
  }
  return undefined;
}
