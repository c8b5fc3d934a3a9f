import { construct } from '../../plan/construct.js';
import type { Instance } from '../../plan/field.js';
import type { ReadState } from '../read-state.js';
import type { Recording } from '../recording.js';
import type { Cell, DirectClass } from './direct-class.js';
import { NoElement, type Survey } from './survey.js';

/** The second half of reading an element directly: it makes the objects that a survey has listed. */
export class Assembler {
  private at = 0;
  private ids = 0;

  constructor(
    private readonly survey: Survey,
    private readonly state: ReadState,
  ) {}

  /** The outermost object, whose element has this index. */
  assemble(element: number): Instance {
    this.at = this.ids = 0;
    return this.object(element);
  }

  private object(ownElement: number): Instance {
    const { items } = this.survey;
    const { binding, isPreserved } = items[this.at++] as DirectClass;
    const hasType = items[this.at++] as boolean;
    const object = construct(binding);
    const recording = isPreserved === true ? (this.state.recording as Recording) : undefined;
    const entry = recording === undefined ? -1 : recording.addObject(object, binding, ownElement, hasType);
    for (let cell = items[this.at++] as Cell | undefined; cell !== undefined; cell = items[this.at++] as Cell) {
      const element = items[this.at++] as number;
      const count = items[this.at++] as number;
      const { key } = cell;
      if (element === NoElement.Absent) {
        if (object[key] === undefined) object[key] = [];
        else recording?.addInitial(entry, key, object[key]);
        continue;
      }
      const item = cell.classes === undefined ? items[this.at++] : this.object(element);
      const value = cell.wrapper === undefined ? item : { name: cell.wrapper, value: item };
      if (element !== NoElement.Default) recording?.addValue(entry, cell.origin, element, value);
      if (cell.isSingle === true) object[key] = value;
      else if (count === 0) object[key] = [value];
      else (object[key] as unknown[]).push(value);
      if (cell.isId === true && cell.converter !== undefined) this.state.ids?.set(this.survey.ids[this.ids++], object);
    }
    return object;
  }
}
