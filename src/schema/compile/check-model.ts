import { XmlError } from '../../engine/index.js';
import { startState } from '../content/start-state.js';
import type { Key, ParticleDefinition } from '../definition.js';
import { Content, typeOf, type ValueConstraint } from '../model/declarations.js';
import { invalidSchema } from '../model/invalid-schema.js';
import type { SchemaModel } from '../model/schema-model.js';
import type { TextType } from '../model/text-type.js';
import { refuse } from '../read/schema-error.js';
import type { SchemaNode } from '../read/syntax.js';
import type { Definer } from './definer.js';

const NO_NAMESPACES = { user: undefined, namespaceOf: () => undefined };

/** Builds every component once, so that a mistake in the schema is found while its line is known. */
export function checkModel(model: SchemaModel, { typeNodes, elementNodes, attributeNodes }: Definer): void {
  const { elements, attributes, types } = model.definition;
  const keys = new Map<unknown, Key>(
    [elements, attributes, types].flatMap(Object.entries).map(([key, value]) => [value, key]),
  );
  const sound = new Set<Key>();
  for (const [definition, node] of elementNodes) at(node, () => checkHeads(model, definition.substitutes));
  for (const [definition, node] of typeNodes) {
    at(node, () => {
      if ('particle' in definition && definition.particle) checkGroups(model, definition.particle, [], sound);
    });
  }
  for (const [definition, node] of typeNodes) {
    // Facets are compiled when a type is first used.
    at(node, () => model.type(keys.get(definition) ?? definition).text?.problem('0', NO_NAMESPACES));
  }
  for (const [definition, node] of typeNodes) {
    const type = model.type(definition);
    if (type.content >= Content.Elements) at(node, () => startState(type));
  }
  for (const [definition, node] of attributeNodes) {
    at(node, () => {
      const { type, constraint } = model.attribute(definition, keys.get(definition));
      checkValue(type, constraint);
    });
  }
  const identities = new Map(
    [...elementNodes.keys()].flatMap((each) => each.identities ?? []).map((each) => [each.name, each]),
  );
  for (const [definition, node] of elementNodes) {
    const declaration = model.element(definition, keys.get(definition));
    at(node, () => checkValue(typeOf(declaration).text, declaration.constraint));
    definition.identities?.forEach(({ refer, fields }, index) => {
      const key = refer && identities.get(refer);
      const { value: keyref } = node.identities[index];
      if (!refer || (key && key.kind !== 'keyref' && key.fields.length === fields.length)) return;
      const reason = `There is no key or unique "${keyref.refer?.localName}" with as many fields as this keyref.`;
      refuse(keyref, `${reason} Check its spelling and its prefix.`, 'unresolved-reference');
    });
  }
}

function at(node: SchemaNode, check: () => unknown): void {
  try {
    check();
  } catch (thrown) {
    if (thrown instanceof XmlError && thrown.file === undefined) refuse(node, thrown.reason);
    throw thrown;
  }
}

function checkHeads({ definition }: SchemaModel, first: Key | undefined): void {
  const seen = new Set<Key>();
  for (let head = first; head !== undefined; head = definition.elements[head].substitutes) {
    if (seen.has(head))
      invalidSchema(`The element "${head.split(':')[1]}" substitutes for itself. Give it another head.`);
    seen.add(head);
  }
}

function checkGroups(model: SchemaModel, particle: ParticleDefinition, open: readonly Key[], sound: Set<Key>): void {
  if ('parts' in particle) for (const part of particle.parts) checkGroups(model, part, open, sound);
  if (!('group' in particle) || sound.has(particle.group)) return;
  const { group } = particle;
  if (open.includes(group)) {
    invalidSchema(`The group "${model.nameOf(group).localName}" contains itself. Put the reference inside an element.`);
  }
  checkGroups(model, model.definition.groups[group], [...open, group], sound);
  sound.add(group);
}

function checkValue(type: TextType | undefined, constraint: ValueConstraint | undefined): void {
  const problem = constraint && type?.problem(constraint.literal.text, constraint.literal.context);
  if (!problem) return;
  const kind = constraint.isFixed ? 'fixed' : 'default';
  invalidSchema(`The ${kind} value "${constraint.literal.text}" is not of its type. ${problem}`);
}
