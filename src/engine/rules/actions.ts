import type { NamePattern } from '../paths/resolve-name.js';
import type { ByteHandler, PathRule, RestCallbacks, RuleAction, WholeHandler } from './path-rule.js';

/** What the rules at an element need, as bits, so that the matcher passes over the rest with one test. */
export const enum Need {
  Tags = 1,
  Attributes = 2,
  Runs = 4,
  Own = 8,
  Capture = 16,
  /** There is a rest rule; one that wants text; one that wants comments or instructions. */
  Rest = 32,
  RestText = 64,
  Notes = 128,
  /** There is no rest rule, so what no rule takes goes to the handlers for unmatched content. */
  Fallback = 256,
  /** A text rule reads the text, so it is not left for a rest rule. */
  TextTaken = 512,
  /** A text rule needs each run in one piece. */
  WholeRuns = 1024,
  /** A rule needs text that is only white space too. */
  Blanks = 2048,
  /** A tag rule has something to do at the end tag. */
  EndTag = 4096,
  Text = Runs | Own | RestText,
  /** What the rules of a passive set do not claim. */
  Claims = Rest | TextTaken | WholeRuns,
}

type Handler<Kind> = Extract<RuleAction<unknown>, { kind: Kind; handler: unknown }>['handler'];

/** One alternative of one rule, at the state where its path ends. */
export interface Action {
  readonly rule: PathRule;
  /** The rule's position in its set. */
  readonly order: number;
  readonly alternative: number;
  /** Whichever fits the rule's kind. One field for all keeps every action the same shape. */
  readonly handler: Handler<'tag'> & Handler<'attribute'> & Handler<'text'> & RestCallbacks<unknown>;
  readonly readBytes: ByteHandler | undefined;
  /** For an attribute rule: its names, and their bits. */
  readonly names: readonly NamePattern[];
  readonly bits: number;
  readonly wantsAbsent: boolean;
  /** For a text rule. */
  readonly takesRuns: boolean;
}

/** What to do at an element, sorted by event. */
export class Actions {
  /** All tag rules, and those that have something to do at the start tag and at the end tag. */
  readonly tags: Action[] = [];
  readonly starts: Action[] = [];
  readonly ends: Action[] = [];
  readonly attributes: Action[] = [];
  readonly runs: Action[] = [];
  readonly owns: Action[] = [];
  /** Text rules that take in descendants. */
  readonly captures: Action[] = [];
  readonly rests: Action[] = [];
  readonly needs: number;
  readonly wantsAbsent: boolean;
  /** Its one action for an element with no attributes and no markup, if that takes the text as it is. */
  readonly leaf: Action | undefined;
  /** What its one action, if it has no other, can read a whole element with. */
  readonly whole: WholeHandler | undefined;
  private unions: Map<Actions, Actions> | undefined = undefined;

  constructor(
    private readonly all: readonly Action[],
    private readonly passive: boolean,
  ) {
    // Where two alternatives of a rule match one element, it fires once.
    const distinct = all.filter(({ order }, index) => all[index - 1]?.order !== order);
    const needs = distinct.reduce((sum, action) => sum | this.file(action), 0);
    this.needs = passive ? needs & ~Need.Claims : needs;
    this.wantsAbsent = this.attributes.some(({ wantsAbsent }) => wantsAbsent);
    const [only, other] = distinct.filter(({ rule, wantsAbsent }) => rule.kind !== 'attribute' || wantsAbsent);
    const isText = only?.rule.kind === 'text' && !['inner', 'outer'].includes(only.rule.options.content ?? 'runs');
    this.whole = distinct.length === 1 ? distinct[0].rule.options.readWhole : undefined;
    this.leaf = isText && other === undefined ? only : undefined;
  }

  /** The actions of two states that match one element, in the order of their rules. */
  union(other: Actions): Actions {
    this.unions ??= new Map();
    let union = this.unions.get(other);
    if (union === undefined) {
      const all = [...this.all, ...other.all].sort((a, b) => a.order - b.order || a.alternative - b.alternative);
      union = new Actions(all, this.passive);
      this.unions.set(other, union);
    }
    return union;
  }

  /** Puts the action into its list, and gives what it needs. */
  private file(action: Action): number {
    const { kind, options } = action.rule;
    const { text, comment, instruction } = action.handler;
    const into = (list: Action[], needs: number): number => list.push(action) && needs;
    if (kind === 'tag') {
      if (options.onlyAt !== 'end') this.starts.push(action);
      return into(this.tags, Need.Tags) | (options.onlyAt === 'start' ? 0 : into(this.ends, Need.EndTag));
    }
    if (kind === 'attribute') return into(this.attributes, Need.Attributes);
    if (kind === 'rest') {
      const forText = text ? Need.RestText | (options.ignoresBlank ? 0 : Need.Blanks) : 0;
      return into(this.rests, Need.Rest | forText | (comment || instruction ? Need.Notes : 0));
    }
    if (options.content === 'own') return into(this.owns, Need.Own | Need.TextTaken | Need.Blanks);
    if ((options.content ?? 'runs') !== 'runs') return into(this.captures, Need.Capture);
    return into(this.runs, Need.Runs | Need.TextTaken | Need.WholeRuns | Need.Blanks);
  }
}

export const NO_ACTIONS = /* @__PURE__ */ new Actions([], false);
