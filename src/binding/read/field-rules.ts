import { quote } from '../../engine/errors/xml-error.js';
import { parsePath } from '../../engine/paths/parse-path.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { attributeRule, type Rule, tagRule, textRule } from '../../engine/rules/rule.js';
import { RuleSet } from '../../engine/rules/rule-set.js';
import { planOf } from '../plan/class-plan.js';
import type { Case, Field, ObjectCase } from '../plan/field.js';
import { parentPath, ruleOptions } from '../plan/field-paths.js';
import { MapEntry } from '../plan/map-entry.js';
import { ClassChooser } from './class-chooser.js';
import type { Frame } from './frame.js';
import { Sink } from './sink.js';
import { valueRules } from './value-rules.js';
import { readAnyElement, takesRest } from './wildcard-rules.js';

/** Reads the element whose start tag is current into a field. */
type Opener = (frame: Frame, rank: number, context: XmlContext<unknown>) => void;

/** The rules that fill one field. Wildcards are apart, since those of a class work together. */
export function fieldRules(field: Field, owner: object): Rule<Frame>[] {
  const isEntry = owner === MapEntry;
  const isByAttribute = field.options.by !== undefined && field.shape !== 'map';
  const rules = isByAttribute ? [byAttribute(field)] : field.cases.flatMap((each) => caseRules(field, each, isEntry));
  return field.options.mixed ? [...rules, mixedText(field)] : rules;
}

function caseRules(field: Field, choice: Case, isEntry: boolean): Rule<Frame>[] {
  if (choice.kind === 'value') return valueRules(field, choice);
  if (takesRest(choice)) return [];
  const open = opener(field, choice, field.isGroup && !isEntry);
  const handler = (isStart: boolean, context: XmlContext<Frame>): void => {
    if (isStart) open(context.user, context.alternative, context);
  };
  return [tagRule(choice.path.text, handler, ruleOptions(field, choice))];
}

function opener(field: Field, choice: Case, ignoresType: boolean): Opener {
  if (choice.kind === 'value') {
    const rules = new RuleSet(valueRules(field, choice, parsePath('.').branches), field.scope);
    return (frame, _, context) => context.enter(rules, frame);
  }
  const sink = new Sink(field, choice);
  if (choice.kind !== 'object') {
    return (frame, rank, context) => sink.admits(frame, rank) && readAnyElement(sink, frame, rank, context);
  }
  const chooser = new ClassChooser(choice.binding, field.scope, field.label, ignoresType);
  const nillable = field.options.nillable === true && field.shape !== 'map';
  // Where matches can nest, an object must take its place in the list before those inside it do.
  const { branches } = choice.path;
  const mayNest = branches.some(({ steps }) => steps.length !== branches[0].steps.length || steps.some(isAnyDepth));
  const isEarly = mayNest && field.shape !== 'map';
  return (frame, rank, context) => {
    if (!sink.admits(frame, rank)) return;
    if (nillable && context.isNil && !holdsNil(field, choice)) sink.put(frame, rank, null);
    else chooser.choose(frame.run, context).openChild(context, frame, sink, rank, isEarly && !context.isNil);
  };
}

/** A choice is nillable as a whole, but a case whose class has nillable text keeps its object, for its attributes. */
function holdsNil({ cases, scope }: Field, { binding }: ObjectCase): boolean {
  if (cases.length === 1) return false;
  return planOf(binding, scope).fields.some(({ options, path }) => options.nillable && path.text === '.');
}

const isAnyDepth = ({ anyDepth }: { readonly anyDepth: boolean }): boolean => anyDepth;

function byAttribute(field: Field): Rule<Frame> {
  const by = field.options.by as string;
  const openers = new Map(field.cases.map((each) => [each.name, opener(field, each, false)]));
  const known = field.cases.map(({ name }) => quote(name as string)).join(', ');
  function handler(_: number, value: string | undefined, context: XmlContext<Frame>): void {
    const frame = context.user;
    const open = openers.get(value) ?? openers.get('*');
    const found = value === undefined ? 'it is absent' : `it is ${quote(value)}`;
    if (open) open(frame, context.alternative, context);
    else frame.run.report('unknown-type', `Expected ${by} to be one of ${known}, but ${found}.`, field.label);
  }
  return attributeRule(field.path.text, [by], handler, ruleOptions(field));
}

function mixedText(field: Field): Rule<Frame> {
  const { path, cases } = field;
  const sink = new Sink(field, cases[0]);
  const place = path.branches.map((branch) => parentPath(branch, path)).join('|');
  return textRule<Frame>(place, (text, { user }) => sink.put(user, 0, text, text, 'run'), ruleOptions(field));
}
