import {
  admitsNothing,
  type Components,
  type ElementNode,
  type GroupNode,
  namespaceSetOf,
  type ParticleNode,
  refuse,
} from '../../schema/internal.js';
import type { ClassModel } from '../model.js';
import { type Element, isGroup, type Particle } from './content.js';
import { docsOf } from './documentation.js';
import type { Elements } from './elements.js';

/** Groups that each use the next one twice double in size with every step. No real content model comes near this. */
const MOST_PARTICLES = 100_000;

/** Translates content models, putting groups and substitution groups in the place of their references. */
export class Particles {
  /** The global elements that some content model names. */
  readonly referenced = new Set<Element>();
  private readonly open = new Set<GroupNode>();
  private count = 0;

  constructor(
    private readonly components: Components,
    private readonly elements: Elements,
  ) {}

  /** A type's content model, or `undefined` if it has no elements. */
  of(node: ParticleNode | undefined, owner: ClassModel): Particle | undefined {
    this.count = 0;
    return node && this.translate(node, owner);
  }

  private translate({ name, value: node }: ParticleNode, owner: ClassModel): Particle | undefined {
    const { minOccurs: min, maxOccurs: max } = node;
    if (max === 0) return undefined;
    if (min > max) refuse(node, `Expected minOccurs to be at most maxOccurs, but they are ${min} and ${max}.`);
    if (++this.count > MOST_PARTICLES) {
      refuse(node, `The groups of "${owner.hint}" expand to over ${MOST_PARTICLES} particles.`, 'unsupported-schema');
    }
    if (name === 'element') return this.element(node, owner);
    if (name === 'any') {
      const wildcard = namespaceSetOf(node);
      return admitsNothing(wildcard) ? undefined : { kind: 'wildcard', wildcard, min, max, docs: docsOf(node) };
    }
    return name === 'group'
      ? this.reference(node, owner)
      : this.group(name === 'choice' ? name : 'sequence', node, owner);
  }

  private element(node: ElementNode, owner: ClassModel): Particle | undefined {
    const { minOccurs: min, maxOccurs: max, ref } = node;
    if (!ref) return { kind: 'element', element: this.elements.of(node, owner), min, max, docs: docsOf(node) };
    const head = this.components.elements.find(ref, node);
    const substitutes = this.elements.substitutesOf(head);
    const docs = docsOf(node, head);
    this.referenced.add(this.elements.of(head));
    if (substitutes.length <= 1) return substitutes[0] && { kind: 'element', element: substitutes[0], min, max, docs };
    const parts = substitutes.map((element): Particle => ({ kind: 'element', element, min: 1, max: 1 }));
    return { kind: 'choice', parts, min, max, docs, hint: head.name, isSubstitution: true };
  }

  private reference(node: GroupNode, owner: ClassModel): Particle | undefined {
    if (!node.ref) refuse(node, 'Expected a group in a content model to have a ref. Add one.');
    const definition = this.components.groups.find(node.ref, node);
    if (this.open.has(definition)) {
      refuse(node, `The group "${definition.name}" contains itself. Put the reference inside an element.`);
    }
    this.open.add(definition);
    const inner = this.group('sequence', definition, owner);
    this.open.delete(definition);
    const { minOccurs: min, maxOccurs: max } = node;
    return (
      inner && { kind: 'sequence', parts: [inner], min, max, hint: definition.name, docs: docsOf(node, definition) }
    );
  }

  private group(kind: 'sequence' | 'choice', node: GroupNode, owner: ClassModel): Particle | undefined {
    const translated = node.particles.map((particle) => this.translate(particle, owner));
    const parts = translated.filter((part) => part !== undefined);
    // A branch with nothing in it is a way of choosing nothing.
    const min = kind === 'choice' && parts.length < translated.length ? 0 : node.minOccurs;
    if (parts.length === 0) return undefined;
    if (parts.length === 1 && min === 1 && node.maxOccurs === 1 && isGroup(parts[0])) return parts[0];
    return { kind, parts, min, max: node.maxOccurs, docs: node.name ? undefined : docsOf(node) };
  }
}
