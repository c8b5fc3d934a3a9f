import { type SeenName, Shape } from './shape.js';

/**
 * The elements that have one name and one name of parent. Looking no further up than that folds recursion, and still
 * tells an account's `<Id>` from a party's. Groups that turn out to be alike are merged, and share a class.
 */
export class ElementGroup {
  /** By `xsi:type`. That of the elements with none is under `''`. */
  readonly shapes = new Map<string, Shape>();
  /** By the key of the child's name, whichever shape has it. */
  readonly children = new Map<string, ElementGroup>();
  /** Whether it may be one of the cases of a choice. */
  isCase = false;
  private mergedInto: ElementGroup | undefined;

  constructor(
    readonly name: SeenName,
    public isRoot: boolean,
  ) {}

  /** The group that stands for this one, after merging. */
  get merged(): ElementGroup {
    let group: ElementGroup = this;
    while (group.mergedInto !== undefined) group = group.mergedInto;
    return group;
  }

  /** A `null` root is no object, and a `null` among several cases does not say which it is. */
  get mayBeNull(): boolean {
    return !this.isRoot && !this.isCase;
  }

  get hasTypes(): boolean {
    return this.shapes.size > 1 || !this.shapes.has('');
  }

  /** All of its shapes as one. */
  whole(): Shape {
    return [...this.shapes.values()].reduce((all, shape) => all.absorb(shape), new Shape());
  }

  /** Makes the two one, and so too their children of the same name. */
  merge(other: ElementGroup): void {
    const pairs = [[this, other]];
    for (const pair of pairs) {
      const [kept, gone] = pair.map(({ merged }) => merged);
      if (kept === gone) continue;
      gone.mergedInto = kept;
      kept.isRoot ||= gone.isRoot;
      for (const [key, shape] of gone.shapes) kept.shapes.set(key, kept.shapes.get(key)?.absorb(shape) ?? shape);
      for (const [key, child] of gone.children) {
        const own = kept.children.get(key);
        if (own === undefined) kept.children.set(key, child);
        else pairs.push([own, child]);
      }
    }
  }
}
