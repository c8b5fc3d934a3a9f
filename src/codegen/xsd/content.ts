import { type ElementNode, unite } from '../../schema/internal.js';
import type { ClassModel, FieldModel, SimpleType, TypeModel, Wildcard, XmlName } from '../model.js';
import { nameKey } from '../model-queries.js';

/** An element declaration, with its type translated. */
export interface Element {
  readonly node: ElementNode;
  readonly name: XmlName;
  readonly type: TypeModel;
  readonly abstract: boolean;
  nillable: boolean;
  readonly default?: string;
  readonly docs?: string;
}

/** A content model, with its references resolved. An `all` is a sequence: `preserve` keeps the order that was read. */
export type Particle = Leaf | Group;

interface Occurring {
  readonly min: number;
  readonly max: number;
  /** The name of the group, or of the head of the substitution group, that it comes from. */
  readonly hint?: string;
  readonly docs?: string;
}

export type Leaf = Occurring &
  (
    | { readonly kind: 'element'; readonly element: Element }
    | { readonly kind: 'wildcard'; readonly wildcard: Wildcard }
  );

export interface Group extends Occurring {
  readonly kind: 'sequence' | 'choice';
  readonly parts: readonly Particle[];
  /** The parts are the members of a substitution group, and share one field. */
  readonly isSubstitution?: boolean;
}

/** What a complex type allows. */
export interface Content {
  particle?: Particle;
  /** By `nameKey`. One that is prohibited has a `max` of 0. */
  attributes: Map<string, FieldModel>;
  anyAttribute?: Wildcard;
  /** For simple content. */
  text?: { readonly type: SimpleType; readonly default?: string };
  mixed: boolean;
}

/** A complex type on its way to being a class. */
export interface ComplexType {
  readonly model: ClassModel;
  base?: ComplexType;
  /** Whether `own` replaces the content of the base, as against adding to it. */
  restricts: boolean;
  own: Content;
  /** Its text is `null` where its element is nil. */
  hasNilText?: boolean;
}

/** The content of a type with what it inherits (Structures §3.4.2). */
export function wholeContent({ base, restricts, own }: ComplexType): Content {
  if (!base) return own;
  const inherited = wholeContent(base);
  const attributes = new Map([...inherited.attributes, ...own.attributes]);
  if (restricts) return { ...own, attributes };
  const [a, b] = [inherited.anyAttribute, own.anyAttribute];
  return {
    particle: sequenceOf(inherited.particle, own.particle),
    attributes,
    anyAttribute: a && b ? unite(a, b) : (a ?? b),
    text: inherited.text,
    mixed: inherited.mixed || own.mixed,
  };
}

/** The types that one derives from, the nearest first. */
export function ancestorsOf({ base }: ComplexType): ComplexType[] {
  return base ? [base, ...ancestorsOf(base)] : [];
}

export function sequenceOf(first: Particle | undefined, second: Particle | undefined): Particle | undefined {
  return first && second ? { kind: 'sequence', min: 1, max: 1, parts: [first, second] } : (first ?? second);
}

export function isGroup(particle: Particle): particle is Group {
  return 'parts' in particle;
}

export function leavesOf(particle: Particle | undefined): Leaf[] {
  if (!particle) return [];
  return isGroup(particle) ? particle.parts.flatMap(leavesOf) : [particle];
}

/** The names of a content model's elements, by `nameKey`. */
export function elementNamesOf(particle: Particle | undefined): Set<string> {
  return new Set(leavesOf(particle).flatMap((leaf) => (leaf.kind === 'element' ? nameKey(leaf.element.name) : [])));
}
