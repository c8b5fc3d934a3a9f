import type { XmlContext } from '../../engine/rules/context.js';
import { type Rule, restRule, tagRule } from '../../engine/rules/rule.js';
import { RuleSet } from '../../engine/rules/rule-set.js';
import { type XmlAttribute, XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import { AnyAttribute, AnyElement } from '../any-content.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Case, Field } from '../plan/field.js';
import { isWildcard, parentPath, ruleOptions } from '../plan/field-paths.js';
import { namespaceTest } from '../plan/wildcard.js';
import type { Frame } from './frame.js';
import { keepPrefixes, Recorder } from './recorder.js';
import { hasSeen, keptAttribute, Sink } from './sink.js';
import { unknownAttribute, unknownElement, unknownText } from './unknown-content.js';

/** One alternative of one wildcard. */
interface Taker {
  readonly sink: Sink;
  readonly rank: number;
  readonly takes: (namespace: string) => boolean;
}

/** Whether a case takes only what no other field does. */
export function takesRest({ kind, path }: Case): boolean {
  return kind === 'any-attribute' || (kind === 'any-element' && path.branches.every(isWildcard));
}

let wholeElement: RuleSet<() => void> | undefined;

/** Reads the current element as an `AnyElement`. */
export function readAnyElement(sink: Sink, frame: Frame, rank: number, context: XmlContext<unknown>): void {
  if (sink.isSingle) sink.reserve(frame, rank);
  // In a choice, a null would not say which element it was.
  const isNull = sink.field.options.nillable && sink.field.cases.length === 1 && context.isNil;
  const element = isNull ? null : new Recorder(AnyElement, context).current;
  // The rest rule says that nothing inside is unknown content.
  wholeElement ??= new RuleSet([
    restRule('.|.//*', { element() {} }),
    tagRule<() => void>('.', (isStart, { user: end }) => isStart || end()),
  ]);
  context.enter(wholeElement, () => sink.put(frame, rank, element));
}

/** The rules for a class's wildcards: one for each element that has any. */
export function wildcardRules(plan: ClassPlan): Rule<Frame>[] {
  const places = new Map<string, Taker[]>();
  for (const field of plan.fields) {
    for (const choice of field.cases.filter(takesRest)) {
      const sink = new Sink(field, choice);
      choice.path.branches.forEach((branch, rank) => {
        const place = branch.attribute ? branch.elementPath : parentPath(branch, choice.path);
        places.set(place, [...(places.get(place) ?? []), { sink, rank, takes: namespaceTest(field, choice, branch) }]);
      });
    }
  }
  const rules = [...places].map(([place, takers]) => takeRest(place, takers, plan));
  const rivals = plan.fields.filter(({ cases }) =>
    cases.some((each) => each.kind === 'any-element' && takesRest(each)),
  );
  return rivals.length > 1 ? [...rules, ...plan.fields.flatMap(trackProgress)] : rules;
}

function takeRest(place: string, takers: readonly Taker[], { binding }: ClassPlan): Rule<Frame> {
  const ofElements = takers.filter(({ sink }) => sink.choice.kind === 'any-element');
  const ofAttributes = takers.filter(({ sink }) => sink.choice.kind === 'any-attribute');
  const label = [...new Set(takers.map(({ sink }) => sink.field.label))].join(', ');
  const isTyped = place === '.' && binding.declarerOf('name') !== undefined;

  function element(context: XmlContext<Frame>): void {
    const { user: frame, namespace } = context;
    const fitting = ofElements.filter(({ takes }) => takes(namespace));
    const taker = fitting.length > 1 ? nextWithRoom(fitting, frame) : fitting[0];
    if (taker === undefined) unknownElement(frame.run, context);
    else if (taker.sink.admits(frame, taker.rank)) readAnyElement(taker.sink, frame, taker.rank, context);
  }

  function attribute(found: XmlAttribute, context: XmlContext<Frame>): void {
    const { localName, value, namespace, prefix } = found;
    const frame = context.user;
    // The object's class says as much, and writes it again.
    if (isTyped && localName === 'type' && namespace === XSI_NAMESPACE) return;
    const taker = ofAttributes.find(({ takes }) => takes(namespace));
    if (taker === undefined) {
      unknownAttribute(frame.run, found);
      return;
    }
    const item = new AnyAttribute(localName, value, namespace, prefix);
    const namespaces = {};
    keepPrefixes(namespaces, value, context);
    if (Object.keys(namespaces).length > 0) item.namespaces = namespaces;
    taker.sink.put(frame, taker.rank, item, value, frame.memo && keptAttribute(frame, localName, namespace));
  }

  const text = (run: string, { user }: XmlContext<Frame>): void => unknownText(user.run, run);
  return restRule(place, { element, attribute, text }, { ...ruleOptions(takers[0].sink.field), label });
}

function nextWithRoom(takers: readonly Taker[], frame: Frame): Taker {
  const extras = frame.needExtras();
  const open = takers.filter(({ sink: { field, isSingle } }) => {
    if (!hasSeen(frame, field)) return true;
    return !isSingle && (frame.object[field.key] as unknown[]).length < (field.options.max ?? Number.POSITIVE_INFINITY);
  });
  const taker = open.find(({ sink }) => sink.field.index >= extras.lastField) ?? open.at(-1) ?? takers[0];
  extras.lastField = taker.sink.field.index;
  return taker;
}

/** Notes how far among the fields the reading has come. */
function trackProgress(field: Field): Rule<Frame>[] {
  const branches = field.cases.filter((each) => !takesRest(each)).flatMap(({ path }) => path.branches);
  const paths = branches.filter(({ steps }) => steps.length > 0).map(({ elementPath }) => elementPath);
  const note = (_: boolean, { user }: XmlContext<Frame>): void => {
    user.needExtras().lastField = field.index;
  };
  return paths.length === 0 ? [] : [tagRule(paths.join('|'), note, ruleOptions(field))];
}
