import { xs } from '../../binding/index.js';
import { quote } from '../../engine/internal.js';
import type { Config } from '../config.js';
import type { ClassModel, FieldModel, SimpleType } from '../model.js';
import { isSimple, lineageOf } from '../model-queries.js';
import type { ConfigKeys } from './config-keys.js';
import type { NamePool } from './identifiers.js';

/**
 * Has the user's converters make the values of the configured types and fields, and of all that is derived from those
 * types. The schema's own type still checks the text.
 */
export function chooseConverters(config: Config, classes: ClassModel[], keys: ConfigKeys, identifiers: NamePool): void {
  const chosen = chosenConverters(config, keys, identifiers);
  const known = new Map<SimpleType, SimpleType | undefined>();

  function converterFor(type: SimpleType): SimpleType | undefined {
    if (!known.has(type)) known.set(type, chosen.get('name' in type ? `xs:${type.name}` : type) ?? fromParts(type));
    return known.get(type);
  }

  function fromParts(type: SimpleType): SimpleType | undefined {
    if (type.kind === 'simple') return converterFor(type.definition);
    if (type.kind === 'restriction') return converterFor(type.base);
    if (type.kind === 'list') {
      const item = converterFor(type.item);
      return item && { kind: 'list', item };
    }
    if (type.kind !== 'union' || !type.members.some(converterFor)) return undefined;
    return { kind: 'union', members: type.members.map((member) => converted(member, converterFor(member))) };
  }

  for (const field of [...new Set(classes.flatMap(lineageOf))].flatMap(({ fields }) => fields)) {
    // A narrowed field must keep the type of the values that it inherits.
    const inherited = field.overrides?.cases[0].type;
    const own = inherited ? (inherited.kind === 'converted' ? inherited.by : undefined) : chosen.get(field);
    field.cases = field.cases.map(({ name, type }) => ({
      name,
      type: isSimple(type) ? converted(type, inherited ? own : (own ?? converterFor(type))) : type,
    }));
  }
}

function converted(base: SimpleType, by: SimpleType | undefined): SimpleType {
  return by ? { kind: 'converted', base, by } : base;
}

/** By the field, the declared type, or `xs:` and the name of the built-in type. */
function chosenConverters(config: Config, keys: ConfigKeys, identifiers: NamePool): Map<unknown, SimpleType> {
  const imports = new Map<string, SimpleType>();
  const chosen = new Map<unknown, SimpleType>();
  for (const [key, { name, source }] of config.converters) {
    const address = `${source}#${name}`;
    const converter =
      imports.get(address) ??
      (source === undefined
        ? ({ kind: 'native', name } as SimpleType)
        : { kind: 'imported', source, name, identifier: identifiers.take([name, `${name}Converter`]) });
    imports.set(address, converter);
    chosen.set(targetOf(key, keys, config), converter);
  }
  return chosen;
}

function targetOf(key: string, keys: ConfigKeys, config: Config): string | SimpleType | FieldModel {
  const builtIn = /^xsd?:(.*)/.exec(key)?.[1];
  if (builtIn !== undefined) {
    return Object.hasOwn(xs, builtIn) ? `xs:${builtIn}` : config.refuse(`XML Schema has no type ${quote(key)}.`);
  }
  let target = keys.find(key);
  while ('cases' in target && target.overrides) target = target.overrides;
  if ('cases' in target ? target.cases.some(({ type }) => isSimple(type)) : target.kind === 'simple') {
    return target as SimpleType | FieldModel;
  }
  return config.refuse(
    `${quote(key, 200)} holds no text to convert. Name a simple type, or a field such as Amount.value.`,
  );
}
