import { AnyAttribute, AnyElement } from '../any-content.js';
import { Binding, bindingOf, type FieldDeclaration, isBound } from '../model/binding.js';
import { converterOf } from '../types/built-in.js';
import type { Content } from './field.js';
import { refuse } from './model-error.js';

/** A field's type, taken apart. A type that is no choice is one case with no name. */
export interface FieldType {
  readonly isList: boolean;
  readonly cases: readonly (readonly [name: string | undefined, content: Content])[];
}

/** Works out what a field holds. `initial` gives its initial value, and is called only if that is needed. */
export function fieldTypeOf(declaration: FieldDeclaration, initial: () => unknown): FieldType {
  const isTag = declaration.decorator === 'XmlTag';
  const type = isTag ? callTypeFunction(declaration.type) : (declaration.type ?? inferType(declaration, initial));
  const isList = Array.isArray(type);
  if (isList && type.length !== 1) refuse('A list has one type in its brackets, as in [String] or () => [Item].');
  const item: unknown = isList ? type[0] : type;
  if (!isTag) return { isList, cases: [[undefined, simpleContent(item, declaration)]] };
  if (converterOf(item)) refuse(`@XmlTag binds a class. For text, write @XmlPath('${declaration.path}', type).`);
  if (typeof item !== 'object' || item === null || item instanceof Binding) {
    return { isList, cases: [[undefined, elementContent(item)]] };
  }
  const cases = Object.entries(item).map(([name, each]) => [name, elementContent(each)] as const);
  return cases.length > 0 ? { isList, cases } : refuse('A choice needs at least one case.');
}

function callTypeFunction(type: unknown): unknown {
  if (typeof type !== 'function' || converterOf(type) || /^class\b/.test(Function.prototype.toString.call(type))) {
    refuse('The type of @XmlTag is a function that gives the class: () => Class, or () => [Class] for a list.');
  }
  return type();
}

function simpleContent(type: unknown, { decorator, path }: FieldDeclaration): Content {
  if (type === AnyAttribute && decorator === 'XmlAttr') return { kind: 'any-attribute' };
  const converter = converterOf(type);
  if (converter) return { kind: 'value', converter };
  const types = 'String, Number, Boolean, Date, BigInt, URL, Uint8Array, an enum or a converter { parse, format }';
  return refuse(`The type of @${decorator} must be ${types}. ${typeAdvice(type, path)}`.trimEnd());
}

function typeAdvice(type: unknown, path: FieldDeclaration['path']): string {
  if (typeof type === 'string') return 'Give the type itself, with no quotes.';
  if (typeof type === 'function' && /^[a-z]/.test(type.name) && !isBound(type)) {
    return `If ${type.name} makes a converter, call it: ${type.name}(...).`;
  }
  if (typeof type !== 'function' && !(type instanceof Binding)) return '';
  return `For a class, write @XmlTag('${path}', () => Class). If its values are text, call registerConverter first.`;
}

function elementContent(type: unknown): Content {
  if (type === AnyElement) return { kind: 'any-element' };
  const converter = converterOf(type);
  if (converter) return { kind: 'value', converter };
  if (type === undefined)
    refuse('The class is undefined. If modules import each other, use it after both have loaded.');
  return { kind: 'object', binding: bindingOf(type) };
}

/** `design:type`, else the type of the initial value, else `String` where the compiler has made sure of that. */
function inferType({ decorator, path, designType }: FieldDeclaration, initial: () => unknown): unknown {
  const designed = designType?.();
  if (converterOf(designed)) return designed;
  const value = initial();
  const type = value === undefined || value === null ? designed : (value as object).constructor;
  if (converterOf(type)) return type;
  if (value instanceof Uint8Array) return Uint8Array;
  if (type === undefined && designType === undefined) return String;
  if (isBound(type)) refuse(`It holds an object. Write @XmlTag('${path}', () => ${(type as { name: string }).name}).`);
  const example = `@${decorator}('${path}', ${type === Array ? '[String]' : 'String'})`;
  return refuse(`Its type cannot be told from the class. Give it one, as in ${example}.`);
}
