import { type Rule, tagRule, type XmlContext } from '../../engine/index.js';
import { type PathBranch, PathRule, type RuleAction } from '../../engine/internal.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { ruleOptions } from '../plan/field-paths.js';
import { namespaceTest } from '../plan/wildcard.js';
import { FieldFiller } from './field-filler.js';
import type { PendingObject } from './pending-object.js';
import { readAnyElement, takesRest } from './wildcard-rules.js';

type Context = XmlContext<PendingObject>;

/** A field for child elements, and what it takes by namespace if it is a wildcard. */
interface Child {
  readonly filler: FieldFiller;
  readonly takes: readonly ((namespace: string) => boolean)[];
}

/** For an object, the index of the last element that a wildcard has taken from a named field. */
const diverted = /* @__PURE__ */ new WeakMap<PendingObject, number>();

/**
 * A class's rules, changed so that a `positional` wildcard takes an element that comes in its turn, although a later
 * field has that name. Any other class keeps its rules as they are.
 */
export function withWildcardTurns({ fields }: ClassPlan, rules: Rule<PendingObject>[]): Rule<PendingObject>[] {
  if (!fields.some(isPositional)) return rules;
  const children = fields.filter(({ path }) => path.branches.every(isChildPath)).map(childOf);
  const first = children.findIndex(({ filler }) => isPositional(filler.field));
  const diversions = children.flatMap((_, at) => (at > first ? diversionRules(children, at) : []));
  return [...diversions, ...rules.map(unlessDiverted)];
}

function isPositional({ options }: Field): boolean {
  return options.positional === true;
}

function isChildPath({ steps, attribute }: PathBranch): boolean {
  return steps.length === 1 && attribute === undefined;
}

function childOf(field: Field): Child {
  const choice = field.cases.find(takesRest);
  const takes = choice?.path.branches.map((branch) => namespaceTest(field, choice, branch)) ?? [];
  return { filler: new FieldFiller(field, choice ?? field.cases[0]), takes };
}

/** The rules that offer the elements of one field's names to the wildcards first. */
function diversionRules(children: readonly Child[], at: number): Rule<PendingObject>[] {
  function divert(isStart: boolean, context: Context): void {
    const { user: pending, namespace } = context;
    const wildcard = isStart ? wildcardFor(children, at, pending, namespace) : undefined;
    if (wildcard === undefined) return;
    diverted.set(pending, currentIndex(pending));
    readAnyElement(wildcard.filler, pending, 0, context);
  }
  const { field } = children[at].filler;
  const named = field.cases.filter((choice) => !takesRest(choice));
  return named.map((choice) => tagRule(choice.path.text, divert, ruleOptions(field, choice)));
}

/** An earlier wildcard whose turn cannot be over, or else a later one if the field at `at` is full. */
function wildcardFor(
  children: readonly Child[],
  at: number,
  pending: PendingObject,
  namespace: string,
): Child | undefined {
  const fits = (child: Child): boolean => child.takes.some((takes) => takes(namespace)) && hasRoom(child, pending);
  const reached = children.findLastIndex((child) => countOf(child, pending) > 0);
  const needed = children.findLastIndex((child, index) => index < at && isShort(child, pending));
  const earlier = children.find(
    (child, index) => index >= reached && index <= needed && isPositional(child.filler.field) && fits(child),
  );
  if (earlier !== undefined || (reached <= at && hasRoom(children[at], pending))) return earlier;
  return children.find((child, index) => index > at && index >= reached && fits(child));
}

function countOf({ filler }: Child, pending: PendingObject): number {
  if (filler.isStreamed(pending)) return pending.needExtras().streamed;
  if (!pending.hasSeen(filler.field)) return 0;
  const value = pending.object[filler.key];
  return !filler.isSingle && Array.isArray(value) ? value.length : 1;
}

function hasRoom(child: Child, pending: PendingObject): boolean {
  const { isSingle, field } = child.filler;
  return countOf(child, pending) < (isSingle ? 1 : (field.options.max ?? Number.POSITIVE_INFINITY));
}

/** Whether a field has fewer elements than it must have. */
function isShort(child: Child, pending: PendingObject): boolean {
  const { isSingle, field } = child.filler;
  return countOf(child, pending) < (isSingle ? Number(!field.options.optional) : (field.options.min ?? 0));
}

/** The same rule, but for the elements that a wildcard has taken. It has none of the short ways round its handler. */
function unlessDiverted(rule: Rule<PendingObject>): Rule<PendingObject> {
  const { path, action, options } = rule as PathRule<Context>;
  if (action.kind === 'rest') return rule;
  const inner = action.handler;
  function handler(...given: unknown[]): void {
    const { user: pending } = given.at(-1) as Context;
    if (diverted.get(pending) !== currentIndex(pending)) Reflect.apply(inner, undefined, given);
  }
  const guarded: RuleAction<Context> = { ...action, handler };
  return new PathRule(path, guarded, { ...options, readBytes: undefined, readWhole: undefined });
}

function currentIndex({ state }: PendingObject): number {
  return state.context.document.current.index;
}
