import { XmlError } from '../../engine/index.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Instance } from '../plan/field.js';
import { instanceFromValues, refusalOf } from '../plan/instance-for-data.js';

/** How many objects deep the call stack is trusted to go. */
const SAFE_DEPTH = 200;

/** A walk down an object graph that knows where it is, refuses cycles, and never runs out of stack. */
export class Descent {
  /** The keys and indices that lead to the current value. */
  keys: (string | number)[] = [];
  /** The label of the field that holds it. */
  field: string | undefined;
  private open = new Set<object>();
  private depth = 0;
  private isUrgent = false;
  private readonly postponed: (() => void)[] = [];

  /** The field and the path, for an error. */
  get location(): { readonly field: string | undefined; readonly path: string | undefined } {
    const path = this.keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    return { field: this.field, path: path.slice(1) || undefined };
  }

  /** Works on what an object holds: now, or if that is very deep, in `finish`. */
  into(object: object, work: () => void): void {
    if (this.open.has(object)) {
      const reason = 'It leads back to an object that holds it. Bind one of the links with idRef, or exclude it.';
      throw new XmlError('cycle', reason, this.location);
    }
    if (this.depth >= SAFE_DEPTH && !this.isUrgent) {
      const keys = [...this.keys];
      const open = new Set(this.open);
      this.postponed.push(() => {
        this.keys = keys;
        this.open = open;
        this.into(object, work);
      });
      return;
    }
    this.open.add(object);
    this.depth++;
    work();
    this.depth--;
    this.open.delete(object);
  }

  /**
   * Fills a new object, and gives it. For a class with `construct`, the object only gathers the values: nothing in it
   * is postponed, and the result is the instance that is made of them.
   */
  fill(plan: ClassPlan, object: Instance, source: object, parent: object | undefined, work: () => void): Instance {
    const { isUrgent } = this;
    this.isUrgent ||= plan.construct !== undefined;
    this.into(source, work);
    this.isUrgent = isUrgent;
    if (plan.construct === undefined) return object;
    try {
      return instanceFromValues(plan, object, { user: undefined, parent });
    } catch (cause) {
      throw new XmlError('invalid-value', refusalOf(plan, cause), { path: this.location.path, cause });
    }
  }

  finish(): void {
    for (const work of this.postponed) work();
  }
}
