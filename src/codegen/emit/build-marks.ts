import type { ClassModel, FieldModel } from '../model.js';
import { allFieldsOf, isList, isOptional, isSimple } from '../model-queries.js';
import { valueMembersOf } from '../value-types.js';
import { INDENT, layOut, members } from './layout.js';

/** The declaration that tells `build` what a class's types cannot: which fields have a value, and which lists need one. */
export function emitBuildMarks(type: ClassModel): string[] {
  const marks = marksOf(type);
  if (marks.size === (type.base ? marksOf(type.base).size : 0)) return [];
  const entries = [...marks].map(([key, mark]) => `${key}: '${mark}'`);
  return layOut(members(entries), INDENT, "declare readonly '~build'?: ", ';');
}

/** A subclass keeps its base's marks, or it would not be assignable to it. */
function marksOf(type: ClassModel): Map<string, string> {
  const marks = type.base ? marksOf(type.base) : new Map<string, string>();
  for (const field of allFieldsOf(type)) {
    const mark = markOf(field);
    if (mark && !marks.has(field.key as string)) marks.set(field.key as string, mark);
  }
  return marks;
}

function markOf(field: FieldModel): string | undefined {
  if (field.initial) return 'optional';
  if (isList(field)) return field.min > 0 && !field.mixed ? 'required' : undefined;
  const { type } = field.cases[0];
  const isArray = isSimple(type) && valueMembersOf(type).every(({ kind }) => kind === 'array');
  return isArray && !isOptional(field) ? 'required' : undefined;
}
