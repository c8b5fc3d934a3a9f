import type { ValidatedReading } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';
import type { Document, EventSink } from '../engine/internal.js';
import type { SchemaModel } from './model/schema-model.js';
import { ValidatingSink } from './validate/validating-sink.js';
import { Validator } from './validate/validator.js';

/** Validates a document while classes are read from it. What the schema has reported, the classes do not report again. */
export function inputCheck(
  model: SchemaModel,
  state: ValidatedReading,
  document: Document,
  rules: EventSink,
): EventSink {
  if (!document.namespaces) throw new XmlError('invalid-argument', 'A schema cannot be used with namespaces: false.');
  /** By depth, the index of the last element that had a problem. */
  const reported: number[] = [];
  function onProblem(problem: XmlError): void {
    const { current } = document;
    // An element in the wrong position leaves its parent's class short of a field.
    const elements = problem.code === 'unexpected-content' ? [current, current.parent] : [current];
    for (const { depth, index } of elements) reported[depth] = index;
    if (!state.skips) state.faults.isReported ??= () => reported[document.current.depth] === document.current.index;
    state.raise(problem);
  }
  // To drop the list item that a problem is in, the classes must have opened that item first.
  return new ValidatingSink(document, new Validator(document, model, onProblem), rules, state.skips);
}
