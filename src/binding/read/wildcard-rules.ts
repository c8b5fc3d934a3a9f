import { type Rule, RuleSet, restRule, tagRule, type XmlAttribute, type XmlContext } from '../../engine/index.js';
import { XSI_NAMESPACE } from '../../engine/internal.js';
import { copyAttribute, ElementCopier } from '../element-copier.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Case, Field } from '../plan/field.js';
import { isWildcard, parentPath, ruleOptions } from '../plan/field-paths.js';
import { namespaceTest } from '../plan/wildcard.js';
import { FieldFiller } from './field-filler.js';
import type { PendingObject } from './pending-object.js';
import { unknownAttribute, unknownElement, unknownText } from './unknown-content.js';

/** One alternative of one wildcard. */
interface Taker {
  readonly filler: FieldFiller;
  readonly rank: number;
  readonly takes: (namespace: string) => boolean;
}

/** Whether a case takes only what no other field does. */
export function takesRest({ kind, path }: Case): boolean {
  return kind === 'any-attribute' || (kind === 'any-element' && path.branches.every(isWildcard));
}

let wholeElement: RuleSet<() => void> | undefined;

/** Reads the current element as an `AnyElement`. */
export function readAnyElement(
  filler: FieldFiller,
  pending: PendingObject,
  rank: number,
  context: XmlContext<unknown>,
): void {
  if (filler.isSingle) filler.reserve(pending, rank);
  // In a choice, a null would not say which element it was.
  const isNull = filler.field.options.nillable && filler.field.cases.length === 1 && context.isNil;
  const element = isNull ? null : new ElementCopier(context).root;
  takeWhole(context, () => filler.put(pending, rank, element));
}

/** Says that nothing in the current element is unknown content, and calls `atEnd` at its end tag. */
export function takeWhole(context: XmlContext<unknown>, atEnd = (): void => {}): void {
  wholeElement ??= new RuleSet([
    restRule('.|.//*', { element() {} }),
    tagRule<() => void>('.', (isStart, { user: end }) => isStart || end()),
  ]);
  context.enter(wholeElement, atEnd);
}

/** The rules for a class's wildcards: one for each element that has any. */
export function wildcardRules(plan: ClassPlan): Rule<PendingObject>[] {
  const takersByPath = new Map<string, Taker[]>();
  for (const field of plan.fields) {
    for (const choice of field.cases.filter(takesRest)) {
      const filler = new FieldFiller(field, choice);
      choice.path.branches.forEach((branch, rank) => {
        const elementPath = branch.attribute ? branch.elementPath : parentPath(branch, choice.path);
        takersByPath.set(elementPath, [
          ...(takersByPath.get(elementPath) ?? []),
          { filler, rank, takes: namespaceTest(field, choice, branch) },
        ]);
      });
    }
  }
  const rules = [...takersByPath].map(([elementPath, takers]) => takeRest(elementPath, takers, plan));
  const rivals = plan.fields.filter(({ cases }) =>
    cases.some((each) => each.kind === 'any-element' && takesRest(each)),
  );
  return rivals.length > 1 ? [...rules, ...plan.fields.flatMap(trackProgress)] : rules;
}

function takeRest(elementPath: string, takers: readonly Taker[], { binding }: ClassPlan): Rule<PendingObject> {
  const ofElements = takers.filter(({ filler }) => filler.choice.kind === 'any-element');
  const ofAttributes = takers.filter(({ filler }) => filler.choice.kind === 'any-attribute');
  const label = [...new Set(takers.map(({ filler }) => filler.field.label))].join(', ');
  const isTyped = elementPath === '.' && binding.declarerOf('name') !== undefined;

  function element(context: XmlContext<PendingObject>): void {
    const { user: pending, namespace } = context;
    const fitting = ofElements.filter(({ takes }) => takes(namespace));
    const taker = fitting.length > 1 ? nextWithRoom(fitting, pending) : fitting[0];
    if (taker === undefined) unknownElement(pending.state, context);
    else if (taker.filler.admits(pending, taker.rank)) readAnyElement(taker.filler, pending, taker.rank, context);
  }

  function attribute(found: XmlAttribute, context: XmlContext<PendingObject>): void {
    const { localName, namespace } = found;
    const pending = context.user;
    // The object's class says as much, and writes it again.
    if (isTyped && localName === 'type' && namespace === XSI_NAMESPACE) return;
    const taker = ofAttributes.find(({ takes }) => takes(namespace));
    if (taker === undefined) {
      unknownAttribute(pending.state, found);
      return;
    }
    const item = copyAttribute(found, context);
    const { field, choice } = taker.filler;
    taker.filler.put(pending, taker.rank, item, { field, choice, part: { localName, namespace } });
  }

  const text = (found: string, { user }: XmlContext<PendingObject>): void => unknownText(user.state, found);
  return restRule(
    elementPath,
    { element, attribute, text },
    { ...ruleOptions(takers[0].filler.field), label, ignoresBlank: true },
  );
}

function nextWithRoom(takers: readonly Taker[], pending: PendingObject): Taker {
  const extras = pending.needExtras();
  const open = takers.filter(({ filler: { field, isSingle } }) => {
    if (!pending.hasSeen(field)) return true;
    return (
      !isSingle && (pending.object[field.key] as unknown[]).length < (field.options.max ?? Number.POSITIVE_INFINITY)
    );
  });
  const taker = open.find(({ filler }) => filler.field.index >= extras.lastField) ?? open.at(-1) ?? takers[0];
  extras.lastField = taker.filler.field.index;
  return taker;
}

/** Notes how far among the fields the reading has come. */
function trackProgress(field: Field): Rule<PendingObject>[] {
  const branches = field.cases.filter((each) => !takesRest(each)).flatMap(({ path }) => path.branches);
  const paths = branches.filter(({ steps }) => steps.length > 0).map(({ elementPath }) => elementPath);
  const note = (_: boolean, { user }: XmlContext<PendingObject>): void => {
    user.needExtras().lastField = field.index;
  };
  return paths.length === 0 ? [] : [tagRule(paths.join('|'), note, ruleOptions(field))];
}
