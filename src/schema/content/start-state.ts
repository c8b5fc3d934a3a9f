import type { ContentState, SchemaType } from '../model/declarations.js';
import { invalidSchema } from '../model/invalid-schema.js';
import { startOrdered } from './ordered-state.js';
import { Position } from './positions.js';
import { startUnordered } from './unordered-state.js';

/** The state of a type's content model before the first child. */
export function startState(type: SchemaType): ContentState {
  type.start ??= compile(new Position(type.particle ?? { min: 1, max: 1, kind: 'sequence', parts: () => [] }));
  return type.start;
}

function compile(root: Position): ContentState {
  if (!hasAll(root)) return startOrdered(root);
  const groups = allGroups(root);
  const members = groups.flatMap(({ children }) => children);
  // Schemas in use have `unbounded` here, as XSD 1.1 allows. It needs no counting.
  if (members.some((member) => member.elements.length === 0 || member.isCounted)) {
    invalidSchema('An <all> may hold only elements, each with a maxOccurs of 1.');
  }
  return startUnordered(members, root.isOptional);
}

function hasAll({ kind, children }: Position): boolean {
  return (kind === 'all' && children.length > 0) || children.some(hasAll);
}

/** An `all` must be the whole model. One that extends another is joined with it, as in XSD 1.1. */
function allGroups(position: Position): Position[] {
  const { kind, children, max } = position;
  if (max > 1 || kind === 'term' || (kind === 'choice' && children.length > 1)) {
    invalidSchema(
      'An <all> must be the whole content of its type, and cannot be repeated. Use a <choice> that repeats.',
    );
  }
  return kind === 'all' ? [position] : children.flatMap(allGroups);
}
