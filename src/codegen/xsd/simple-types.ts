import { isQName } from '../../binding/internal.js';
import { type QName, xs } from '../../index.js';
import {
  type Components,
  type Derivation,
  type Literal,
  referredName,
  refuse,
  type SchemaNode,
  SimpleTypeNode,
  XSD_NAMESPACE,
} from '../../schema/internal.js';
import type { Declared, ListedValue, SimpleType, SimpleTypeModel, XmlName } from '../model.js';
import { evaluate, facetProblem } from './converters.js';
import { docsOf } from './documentation.js';

const BUILT_IN = new Map(Object.keys(xs).map((name) => [name, { kind: 'built-in', name } as SimpleType]));
const ADDED_IN_1_1 = /^(anyAtomicType|dateTimeStamp|dayTimeDuration|yearMonthDuration|error)$/;

export const STRING = BUILT_IN.get('string') as SimpleType;
export const ANY_SIMPLE_TYPE = BUILT_IN.get('anySimpleType') as SimpleType;

/** Whether a type is one of XML Schema's own, which even the schema for schemas does not get to define. */
export function isBuiltIn({ namespace, localName }: XmlName): boolean {
  return namespace === XSD_NAMESPACE && (BUILT_IN.has(localName) || localName === 'anyType');
}

/** Translates simple types, each once. */
export class SimpleTypes {
  readonly declared: SimpleTypeModel[] = [];
  private readonly known = new Map<SimpleTypeNode, SimpleType | 'in progress'>();

  constructor(private readonly components: Components) {}

  /** The type that `from` names, or `undefined` if it is a complex one. */
  named(reference: QName, from: SchemaNode): SimpleType | undefined {
    const name = referredName(reference, from);
    if (isBuiltIn(name)) return BUILT_IN.get(name.localName);
    if (name.namespace === XSD_NAMESPACE && ADDED_IN_1_1.test(name.localName)) {
      const reason = `The type "${name.localName}" belongs to XSD 1.1, and only 1.0 is supported. Use its base type.`;
      refuse(from, reason, 'unsupported-schema');
    }
    const node = this.components.types.find(reference, from);
    return node instanceof SimpleTypeNode ? this.global(node) : undefined;
  }

  /** The type that `from` names or holds, where only a simple one will do. */
  required(reference: QName | undefined, inline: SimpleTypeNode | undefined, from: SchemaNode): SimpleType {
    if (inline) return this.definitionOf(inline);
    if (!reference) refuse(from, 'Expected the name of a simple type here, or a simpleType inside. Add one.');
    return (
      this.named(reference, from) ?? refuse(from, `Expected a simple type, but "${reference.localName}" is complex.`)
    );
  }

  global(node: SimpleTypeNode): SimpleType {
    let type = this.known.get(node);
    if (type === 'in progress') refuse(node, `The type "${node.name}" is derived from itself. Give it another base.`);
    if (type) return type;
    this.known.set(node, 'in progress');
    type = this.definitionOf(node);
    if (!this.components.types.isRedefined(node)) {
      type = this.declare(type, { hint: node.name as string, namespace: node.source.namespace, docs: docsOf(node) });
    }
    this.known.set(node, type);
    return type;
  }

  /** Gives an anonymous type a name, unless it only stands for another. */
  nameIfNew(definition: SimpleType, declared: Declared): SimpleType {
    return definition.kind === 'simple' || definition.kind === 'built-in'
      ? definition
      : this.declare(definition, declared);
  }

  definitionOf(node: SimpleTypeNode): SimpleType {
    const { restriction, list, union } = node;
    if (restriction)
      return restricted(this.required(restriction.base, restriction.simpleType, restriction), restriction);
    if (list) return { kind: 'list', item: this.required(list.itemType, list.simpleType, list) };
    if (!union) refuse(node, 'Expected a restriction, a list or a union in this simple type. Add one.');
    const members = [
      ...union.memberTypes.map((name) => this.required(name, undefined, union)),
      ...union.simpleTypes.map((member) => this.definitionOf(member)),
    ];
    if (members.length === 0) refuse(union, 'Expected a union to have members. Add memberTypes.');
    return members.length === 1 ? members[0] : { kind: 'union', members };
  }

  private declare(definition: SimpleType, declared: Declared): SimpleType {
    const type: SimpleTypeModel = { kind: 'simple', definition, ...declared };
    this.declared.push(type);
    return type;
  }
}

/** A type with the facets of a restriction. */
export function restricted(base: SimpleType, derivation: Derivation): SimpleType {
  const limits: Record<string, string | number> = {};
  const patterns: string[] = [];
  const listed = new Map<string, { value: ListedValue; docs?: string }>();
  let canList = true;
  for (const { name, value: facet } of derivation.facets) {
    const text = facet.value.text.trim();
    if (name === 'pattern') patterns.push(facet.value.text);
    else if (name === 'enumeration') {
      const value = listedValue(base, facet.value);
      if (value === undefined) canList = false;
      else listed.set(JSON.stringify(value), { value, docs: docsOf(facet) });
    } else if (/(ength|Digits)$/.test(name)) limits[name] = Math.min(Number(text), Number.MAX_SAFE_INTEGER);
    else limits[name] = /^-?[\d.]{1,15}$/.test(text) && String(Number(text)) === text ? Number(text) : text;
  }
  if (derivation.facets.length === 0) return base;
  const enumeration = canList && listed.size > 0 ? [...listed.values()] : undefined;
  const type: SimpleType = { kind: 'restriction', base, facets: { limits, patterns, enumeration } };
  const problem = facetProblem(type);
  return problem ? refuse(derivation, problem) : type;
}

/**
 * A value as reading gives it, so that its literal type is true: a token is collapsed, and a QName resolved.
 * A list of QNames among numbers or bytes has no literal, so its facet is left to the validator.
 */
function listedValue(type: SimpleType, literal: Literal): ListedValue | undefined {
  const { value } = evaluate(type, literal);
  const withoutPrefix = ({ namespace, localName }: QName): XmlName => ({ namespace, localName });
  if (isQName(value)) return withoutPrefix(value);
  if (Array.isArray(value) && value.some(isQName)) {
    const items = value.map((item) => (isQName(item) ? withoutPrefix(item) : item));
    return value.every((item) => isQName(item) || typeof item === 'string') ? items : undefined;
  }
  return typeof value === 'string' ? value : literal.text;
}

/** The `default` or `fixed` of an element or attribute. */
export interface ValueConstraint {
  readonly node: SchemaNode;
  readonly literal: Literal;
  readonly isFixed: boolean;
}

/** A type under a constraint, and the text that stands in for a missing value. */
export function constrained(type: SimpleType, constraint?: ValueConstraint): { type: SimpleType; default?: string } {
  if (!constraint) return { type };
  const { node, literal, isFixed } = constraint;
  const { value, problem } = evaluate(type, literal);
  if (problem)
    refuse(node, `The ${isFixed ? 'fixed' : 'default'} value "${literal.text}" is not of its type. ${problem}`);
  const only = isFixed ? listedValue(type, literal) : undefined;
  // A QName's prefix means something in the schema only, so it cannot stand in for a document's text.
  const text = [value].flat().some(isQName) ? undefined : literal.text;
  return {
    type: only === undefined ? type : { kind: 'restriction', base: type, facets: { enumeration: [{ value: only }] } },
    default: text,
  };
}

/** A type that also takes empty text. */
export function orEmpty(type: SimpleType): SimpleType {
  if (!evaluate(type, { text: '', namespaces: {} }).problem) return type;
  return {
    kind: 'union',
    members: [type, { kind: 'restriction', base: STRING, facets: { enumeration: [{ value: '' }] } }],
  };
}
