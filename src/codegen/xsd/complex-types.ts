import type { QName } from '../../index.js';
import {
  type ComplexTypeNode,
  type Components,
  type Derivation,
  EVERYTHING,
  globalName,
  referredName,
  refuse,
  type SchemaNode,
} from '../../schema/internal.js';
import type { ClassModel, Declared, TypeModel } from '../model.js';
import { Attributes } from './attributes.js';
import { type ComplexType, type Content, wholeContent } from './content.js';
import { docsOf } from './documentation.js';
import { Elements } from './elements.js';
import { Particles } from './particles.js';
import { constrained, isBuiltIn, restricted, type SimpleTypes, STRING, type ValueConstraint } from './simple-types.js';

/** What `xs:anyType` allows. */
export function anyContent(): Content {
  const particle = { kind: 'wildcard', wildcard: EVERYTHING, min: 0, max: Infinity } as const;
  return { particle, attributes: new Map(), anyAttribute: EVERYTHING, mixed: true };
}

/**
 * Translates complex types. A type gets its class when it is first named and its content later, so that types may
 * hold each other without the translation recursing.
 */
export class ComplexTypes {
  readonly byClass = new Map<ClassModel, ComplexType>();
  readonly elements: Elements;
  readonly particles: Particles;
  private readonly attributes: Attributes;
  private readonly byNode = new Map<ComplexTypeNode, ComplexType>();
  private readonly nodes = new Map<ClassModel, ComplexTypeNode>();
  private readonly pending = new Map<ComplexType, () => void>();
  private readonly inProgress = new Set<ComplexType>();

  constructor(
    private readonly components: Components,
    private readonly simpleTypes: SimpleTypes,
  ) {
    this.elements = new Elements(components, simpleTypes, this);
    this.particles = new Particles(components, this.elements);
    this.attributes = new Attributes(components, simpleTypes);
  }

  /** The complex type that `from` names, or `undefined` for `xs:anyType`. */
  named(reference: QName, from: SchemaNode): ComplexType | undefined {
    if (isBuiltIn(referredName(reference, from))) return undefined;
    return this.of(this.components.types.find(reference, from) as ComplexTypeNode);
  }

  /** A global type, or with `anonymous` one that an element holds. */
  of(node: ComplexTypeNode, anonymous?: Declared): ComplexType {
    const known = this.byNode.get(node);
    if (known) return known;
    const type = this.add(
      anonymous ?? { hint: node.name as string, namespace: node.source.namespace, docs: docsOf(node) },
    );
    if (!anonymous) type.model.typeName = globalName(node);
    type.model.abstract = node.abstract;
    this.byNode.set(node, type);
    this.nodes.set(type.model, node);
    this.pending.set(type, () => this.translate(type, node));
    return type;
  }

  /** A new class with no content. */
  add(declared: Declared): ComplexType {
    const model: ClassModel = { kind: 'class', fields: [], ...declared };
    const type = { model, restricts: false, own: { attributes: new Map(), mixed: false } };
    this.byClass.set(model, type);
    return type;
  }

  /** The class of an element that gives its simple content a default or fixed value: a restriction of its type. */
  constrain(model: ClassModel, constraint: ValueConstraint, declared: Declared): ClassModel {
    const node = this.nodes.get(model);
    if (!node?.simpleContent) return model;
    const base = this.byClass.get(model) as ComplexType;
    const type = model.typeName ? Object.assign(this.add(declared), { base, restricts: true }) : base;
    this.pending.set(type, () => {
      if (type === base) this.translate(type, node);
      else type.own = { ...wholeContent(this.completed(base, node)) };
      const content = wholeContent(type);
      type.own = { ...content, text: constrained(content.text?.type ?? STRING, constraint) };
      type.restricts = type.base !== undefined;
    });
    return type.model;
  }

  hasElements(model: TypeModel): boolean {
    const type = model.kind === 'class' ? this.byClass.get(model) : undefined;
    return type !== undefined && wholeContent(type).particle !== undefined;
  }

  /** Gives every type its content, and so every type that those bring up. */
  complete(): void {
    for (const type of this.pending.keys()) this.completed(type);
  }

  private completed(type: ComplexType, from?: SchemaNode): ComplexType {
    if (from && this.inProgress.has(type)) {
      refuse(from, `The type "${type.model.hint}" is derived from itself. Give it another base.`);
    }
    const translate = this.pending.get(type);
    this.pending.delete(type);
    this.inProgress.add(type);
    translate?.();
    this.inProgress.delete(type);
    return type;
  }

  private translate(type: ComplexType, node: ComplexTypeNode): void {
    const derived = node.simpleContent ?? node.complexContent;
    const holder = derived?.derivation.value ?? node;
    type.own = {
      ...this.attributes.of(holder, type.model),
      particle: this.particles.of(holder.particle, type.model),
      mixed: !node.simpleContent && (derived?.mixed ?? node.mixed),
    };
    if (!derived) return;
    type.restricts = derived.derivation.name === 'restriction';
    this.derive(type, derived.derivation.value, node.simpleContent !== undefined);
    this.absorbOriginal(type);
  }

  private derive(type: ComplexType, derivation: Derivation, isSimple: boolean): void {
    const { own, model } = type;
    const reference = derivation.base ?? refuse(derivation, 'Expected a base here. Add the name of a type.');
    const simpleBase = this.simpleTypes.named(reference, derivation);
    const base = simpleBase ? undefined : this.named(reference, derivation);
    type.base = base && this.completed(base, derivation);
    if (simpleBase && !isSimple) {
      refuse(
        derivation,
        `The base "${reference.localName}" is a simple type. Use simpleContent in place of complexContent.`,
      );
    }
    const inherited = base && wholeContent(base).text;
    if (simpleBase || (type.restricts && (isSimple || inherited))) {
      const text = derivation.simpleType ? this.simpleTypes.definitionOf(derivation.simpleType) : inherited?.type;
      const declared = { hint: `${model.hint.replace(/(?<=.)Type$/, '')} value`, namespace: model.namespace };
      own.text = { type: this.simpleTypes.nameIfNew(restricted(simpleBase ?? text ?? STRING, derivation), declared) };
    } else if (!base && !type.restricts && !own.particle) {
      type.own = { ...anyContent(), attributes: own.attributes };
    }
  }

  /** A redefinition derives from its original, which nothing else can name. The two make one class. */
  private absorbOriginal(type: ComplexType): void {
    const original = type.base;
    if (!original || !this.components.types.isRedefined(this.nodes.get(original.model) as ComplexTypeNode)) return;
    const isWhole = type.restricts || original.restricts;
    type.own = wholeContent({ ...type, base: isWhole ? original : { ...original, base: undefined } });
    type.base = original.base;
    type.restricts = isWhole;
    type.model.docs ??= original.model.docs;
    this.byClass.delete(original.model);
  }
}
