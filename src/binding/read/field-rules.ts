import { attributeRule, type Rule, RuleSet, tagRule, textRule, type XmlContext } from '../../engine/index.js';
import { parsePath, quote, XSI_NAMESPACE } from '../../engine/internal.js';
import { copyAttribute } from '../element-copier.js';
import { addNilAttributes } from '../nil-attributes.js';
import { planOf } from '../plan/class-plan.js';
import type { Case, Field, ObjectCase } from '../plan/field.js';
import { parentPath, ruleOptions } from '../plan/field-paths.js';
import { MapEntry } from '../plan/map-entry.js';
import { ClassChooser } from './class-chooser.js';
import { directHandler } from './direct/direct-reader.js';
import { FieldFiller } from './field-filler.js';
import { lastKeyRules } from './map-entries.js';
import type { PendingObject, ReaderLookup } from './pending-object.js';
import type { Origin } from './recording.js';
import { valueRules } from './value-rules.js';
import { readAnyElement, takesRest, takeWhole } from './wildcard-rules.js';

/** Reads the element whose start tag is current into a field. */
type Opener = (pending: PendingObject, rank: number, context: XmlContext<unknown>) => void;

/** The rules that fill one field. Wildcards are apart, since those of a class work together. */
export function fieldRules(field: Field, owner: object, readerOf: ReaderLookup): Rule<PendingObject>[] {
  const isEntry = owner === MapEntry;
  const isByAttribute = field.options.by !== undefined && field.shape !== 'map';
  const rules = isByAttribute
    ? [byAttribute(field, readerOf)]
    : field.cases.flatMap((each) => caseRules(field, each, isEntry, readerOf));
  return field.options.mixed ? [...rules, mixedText(field)] : [...rules, ...lastKeyRules(field)];
}

function caseRules(field: Field, choice: Case, isEntry: boolean, readerOf: ReaderLookup): Rule<PendingObject>[] {
  if (choice.kind === 'value') return valueRules(field, choice);
  if (takesRest(choice)) return [];
  const open = opener(field, choice, field.isGroup && !isEntry, readerOf);
  const handler = (isStart: boolean, context: XmlContext<PendingObject>): void => {
    if (isStart) open(context.user, context.alternative, context);
  };
  const readWhole = directHandler(field, choice, readerOf);
  return [tagRule(choice.path.text, handler, { ...ruleOptions(field, choice), onlyAt: 'start', readWhole })];
}

function opener(field: Field, choice: Case, ignoresType: boolean, readerOf: ReaderLookup): Opener {
  if (choice.kind === 'value') {
    const rules = new RuleSet(valueRules(field, choice, parsePath('.').branches), field.scope);
    return (pending, _, context) => context.enter(rules, pending);
  }
  const filler = new FieldFiller(field, choice);
  if (choice.kind !== 'object') {
    return (pending, rank, context) => filler.admits(pending, rank) && readAnyElement(filler, pending, rank, context);
  }
  const chooser = new ClassChooser(readerOf, choice.binding, field.scope, field.label, ignoresType);
  const nillable = field.options.nillable === true && field.shape !== 'map';
  // Where matches can nest, an object must take its place in the list before those inside it do.
  const { branches } = choice.path;
  const mayNest = branches.some(({ steps }) => steps.length !== branches[0].steps.length || steps.some(isAnyDepth));
  const isEarly = mayNest && field.shape !== 'map';
  return (pending, rank, context) => {
    if (!filler.admits(pending, rank)) return;
    if (nillable && context.isNil && !holdsNil(field, choice)) return putNil(filler, pending, rank, context);
    const item = pending.state.itemOf(field, pending.item);
    const reader = chooser.choose(pending.state, context, item);
    if (item?.isLost === true) takeWhole(context);
    else reader.openChild(context, pending, filler, rank, isEarly && !context.isNil);
  };
}

function putNil(filler: FieldFiller, pending: PendingObject, rank: number, context: XmlContext<unknown>): void {
  if (filler.field.scope.preserve && !filler.isStreamed(pending)) {
    const others = context.attributes.filter(
      ({ localName, namespace }) => localName !== 'nil' || namespace !== XSI_NAMESPACE,
    );
    addNilAttributes(
      pending.object,
      filler.field.key,
      others.map((each) => copyAttribute(each, context)),
      false,
    );
  }
  filler.put(pending, rank, null);
}

/** A choice is nillable as a whole, but a case whose class has nillable text keeps its object, for its attributes. */
function holdsNil({ cases, scope }: Field, { binding }: ObjectCase): boolean {
  if (cases.length === 1) return false;
  return planOf(binding, scope).fields.some(({ options, path }) => options.nillable && path.text === '.');
}

const isAnyDepth = ({ anyDepth }: { readonly anyDepth: boolean }): boolean => anyDepth;

function byAttribute(field: Field, readerOf: ReaderLookup): Rule<PendingObject> {
  const by = field.options.by as string;
  const openers = new Map(field.cases.map((each) => [each.name, opener(field, each, false, readerOf)]));
  const known = field.cases.map(({ name }) => quote(name as string)).join(', ');
  function handler(_: number, value: string | undefined, context: XmlContext<PendingObject>): void {
    const pending = context.user;
    const open = openers.get(value) ?? openers.get('*');
    if (open) open(pending, context.alternative, context);
    else refuse(value, context);
  }
  function refuse(value: string | undefined, context: XmlContext<PendingObject>): void {
    const pending = context.user;
    const reason = `Expected ${by} to be one of ${known}, but it is ${value === undefined ? 'absent' : quote(value)}.`;
    pending.reportValue(field, { code: 'unknown-type', reason });
    if (pending.state.skips) takeWhole(context);
  }
  return attributeRule(field.path.text, [by], handler, ruleOptions(field));
}

function mixedText(field: Field): Rule<PendingObject> {
  const { path, cases } = field;
  const filler = new FieldFiller(field, cases[0]);
  const elementPath = path.branches.map((branch) => parentPath(branch, path)).join('|');
  const origin: Origin = { field, choice: cases[0], part: 'run' };
  return textRule<PendingObject>(
    elementPath,
    (text, { user }) => filler.put(user, 0, text, origin),
    ruleOptions(field),
  );
}
