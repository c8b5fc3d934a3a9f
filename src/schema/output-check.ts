import type { ClassPlan, OutputCheck } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';
import { Progress, Reading } from '../engine/internal.js';
import { findField } from './field-finder.js';
import type { SchemaModel } from './model/schema-model.js';
import { NoReader } from './validate/no-reader.js';
import { ValidatingSink } from './validate/validating-sink.js';
import { Validator } from './validate/validator.js';

const MOST_ERRORS = 1000;

/** The limits guard against other people's documents, and this one is the program's own. */
const NO_LIMITS = { depth: Infinity, attributes: Infinity, nameLength: Infinity, valueSize: Infinity };

/** Validates what is written for an object of the class `root`, so that the verdict is on the very text that is sent. */
export function outputCheck(model: SchemaModel, root: ClassPlan, encoding: string | undefined): OutputCheck {
  const errors: XmlError[] = [];
  const reading = new Reading({ encoding, limits: NO_LIMITS });
  const { document } = reading;
  const collect = (problem: XmlError) => {
    if (errors.push(problem) === MOST_ERRORS) throw combined(errors);
  };
  const validator: Validator = new Validator(document, model, collect, (subject) =>
    findField(root, validator, subject),
  );
  document.sink = new ValidatingSink(document, validator, new NoReader());
  return (chunk, isLast) => {
    reading.feed(chunk, isLast);
    for (let progress = Progress.Stepped; progress === Progress.Stepped; ) progress = reading.advance();
    if (isLast || errors.length > 0) reading.release();
    if (errors.length > 0) throw combined(errors);
  };
}

function combined(errors: readonly XmlError[]): XmlError {
  const [first] = errors;
  const others = errors.length === 2 ? 'There is one more problem' : `There are ${errors.length - 1} more problems`;
  return new XmlError(first.code, first.reason, {
    ...first,
    errors,
    advice: errors.length > 1 ? `${others} in errors.` : undefined,
  });
}
