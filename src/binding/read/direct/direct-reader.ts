import type { WholeHandler } from '../../../engine/internal.js';
import type { Case, Field } from '../../plan/field.js';
import { FieldFiller } from '../field-filler.js';
import type { PendingObject, ReaderLookup } from '../pending-object.js';
import type { ReadState } from '../read-state.js';
import { Assembler } from './assemble.js';
import { DirectClasses } from './direct-class.js';
import { Survey } from './survey.js';

const MOST_UNTRIED = 32;

/** The two halves of a direct reading. Their lists serve all the elements of one document. */
interface DirectReader {
  readonly survey: Survey;
  readonly assembler: Assembler;
}

/**
 * The short way to read a nested object, with all that it holds. It takes an element that is in memory as a whole, whose
 * classes have only simple fields, and in which there is nothing to report. Any other is left to the rules, which
 * give the same values. It halves the time for generated classes, which have an object for nearly every element.
 */
export function directHandler(field: Field, choice: Case, readerOf: ReaderLookup): WholeHandler | undefined {
  if (choice.kind !== 'object' || field.isGroup) return undefined;
  const filler = new FieldFiller(field, choice);
  const classes = new DirectClasses(field, choice, readerOf);
  // Where surveys keep failing, ever more elements go to the rules untried.
  let failures = 0;
  let untried = 0;
  return (pending: PendingObject, walker) => {
    const { state } = pending;
    if (state.mayReadDirectly === false || !filler.hasRoom(pending) || filler.routeFrom(pending) >= 0) return false;
    if (untried > 0 && untried-- > 0) return false;
    state.directReader ??= directReader(new Survey(walker, state), state);
    const { survey, assembler } = state.directReader as DirectReader;
    if (!survey.accepts(classes)) {
      failures = Math.min(failures + 1, MOST_UNTRIED * 2);
      untried = failures >> 1;
      return false;
    }
    failures = 0;
    const element = walker.document.elementCount;
    filler.put(pending, 0, assembler.assemble(element), undefined, element);
    return true;
  };
}

function directReader(survey: Survey, state: ReadState): DirectReader {
  return { survey, assembler: new Assembler(survey, state) };
}
