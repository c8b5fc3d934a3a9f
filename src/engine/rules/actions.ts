import type { NamePattern } from '../paths/resolve-name.js';
import type { AttributeHandler, PathRule, RestHandlers, TagHandler, TextHandler } from './rule.js';

/** One alternative of one rule, at the state where its path ends. */
export interface Action {
  readonly rule: PathRule<unknown>;
  /** The rule's position in its set. */
  readonly order: number;
  readonly alternative: number;
  /** Whichever fits the rule's kind. One field for all keeps every action the same shape. */
  readonly handler: TagHandler<unknown> & AttributeHandler<unknown> & TextHandler<unknown> & RestHandlers<unknown>;
  /** For an attribute rule. */
  readonly names: readonly NamePattern[];
}

/** What to do at an element, sorted by event. */
export class Actions {
  readonly tags: Action[] = [];
  readonly attributes: Action[] = [];
  readonly runs: Action[] = [];
  readonly owns: Action[] = [];
  /** Text rules that take in descendants. */
  readonly captures: Action[] = [];
  readonly rests: Action[] = [];
  readonly wantsRestText: boolean;
  readonly wantsNotes: boolean;
  private unions: Map<Actions, Actions> | undefined = undefined;

  constructor(readonly all: readonly Action[]) {
    all.forEach((action, index) => {
      // Where two alternatives of a rule match one element, it fires once.
      if (all[index - 1]?.order !== action.order) this.listFor(action.rule).push(action);
    });
    this.wantsRestText = this.rests.some(({ handler }) => handler.text);
    this.wantsNotes = this.rests.some(({ handler }) => handler.comment || handler.instruction);
  }

  /** The actions of two states that match one element, in the order of their rules. */
  union(other: Actions): Actions {
    this.unions ??= new Map();
    let union = this.unions.get(other);
    if (union === undefined) {
      union = new Actions(
        [...this.all, ...other.all].sort((a, b) => a.order - b.order || a.alternative - b.alternative),
      );
      this.unions.set(other, union);
    }
    return union;
  }

  private listFor({ kind, options: { content = 'runs' } }: PathRule<unknown>): Action[] {
    if (kind === 'text') return content === 'runs' ? this.runs : content === 'own' ? this.owns : this.captures;
    return kind === 'tag' ? this.tags : kind === 'attribute' ? this.attributes : this.rests;
  }
}

export const NO_ACTIONS = /* @__PURE__ */ new Actions([]);
