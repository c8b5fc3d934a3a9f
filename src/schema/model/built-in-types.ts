import { xs } from '../../binding/index.js';
import type { Wildcard } from '../definition.js';
import { NameMap } from '../names.js';
import { EVERYTHING } from '../wildcards.js';
import { ANY_URI } from './any-uri.js';
import { type Attributes, Content, Method, type SchemaType } from './declarations.js';
import { type Role, TextType } from './text-type.js';
import { UsualValues } from './usual-values.js';

type BuiltInName = keyof typeof xs;

/** Datatypes §3: in each chain, a type is derived from the one before it. The rest are primitives, or lists. */
const CHAINS = `string normalizedString token Name NCName ID, NCName IDREF, NCName ENTITY, token language, token NMTOKEN,
  decimal integer long int short byte, integer nonPositiveInteger negativeInteger,
  integer nonNegativeInteger unsignedLong unsignedInt unsignedShort unsignedByte, nonNegativeInteger positiveInteger`;
const ITEMS: Partial<Record<BuiltInName, BuiltInName>> = { IDREFS: 'IDREF', ENTITIES: 'ENTITY', NMTOKENS: 'NMTOKEN' };
const UNRESTRICTED = ['anySimpleType', 'string', 'normalizedString', 'token'];

const LAX: Wildcard = { namespaces: EVERYTHING, process: 'lax' };
const NO_ATTRIBUTES: Attributes = {
  uses: new NameMap(),
  required: [],
  defaulted: [],
  wildcard: undefined,
  isOptional: true,
};

/** A type with what is given, and otherwise the traits of an empty complex type. All types are made here, to share a shape. */
export function makeType(given: Partial<SchemaType>): SchemaType {
  return {
    localName: given.localName,
    base: given.base,
    method: given.method ?? Method.Restriction,
    isSimple: given.isSimple ?? false,
    isAbstract: given.isAbstract ?? false,
    blocked: given.blocked ?? 0,
    members: given.members ?? [],
    content: given.content ?? (given.text ? Content.Simple : Content.Empty),
    text: given.text,
    particle: given.particle,
    start: undefined,
    attributes: given.attributes ?? NO_ATTRIBUTES,
  };
}

/** `xs:anyType`, which is also the type of an element that has no declaration. */
export const ANY_TYPE = makeType({
  localName: 'anyType',
  content: Content.Mixed,
  particle: { min: 0, max: Infinity, wildcard: LAX },
  attributes: { ...NO_ATTRIBUTES, wildcard: LAX },
});

const types = new Map([['anyType', ANY_TYPE]]);

/** One of XML Schema's own types. */
export function builtInType(localName: string): SchemaType | undefined {
  if (!types.has(localName) && Object.hasOwn(xs, localName)) {
    const name = localName as BuiltInName;
    const base = name === 'anySimpleType' ? ANY_TYPE : builtInType(baseOf(name) ?? 'anySimpleType');
    types.set(name, makeType({ localName, base, isSimple: true, text: builtInText(name) }));
  }
  return types.get(localName);
}

function builtInText(name: BuiltInName): TextType {
  const item = ITEMS[name];
  if (item) return new TextType(xs[name], { item: builtInText(item) });
  const role = ['ID', 'IDREF', 'ENTITY'].includes(name) ? (name as Role) : undefined;
  return new TextType(
    name === 'anyURI' ? ANY_URI : xs[name],
    { primitive: primitiveOf(name), role },
    UNRESTRICTED.includes(name),
    UsualValues.of(name),
  );
}

/** A value with no type is compared as a string. */
function primitiveOf(name: string): string {
  const base = baseOf(name);
  return base ? primitiveOf(base) : name === 'anySimpleType' ? 'string' : name;
}

function baseOf(name: string): string | undefined {
  return new RegExp(`(\\w+) ${name}\\b`).exec(CHAINS)?.[1];
}
