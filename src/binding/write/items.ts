import { XmlError, type XmlErrorCode } from '../../engine/index.js';
import type { PathBranch } from '../../engine/internal.js';
import type { AnyAttribute, AnyElement } from '../any-content.js';
import { absenceReason, countReason, mayBeAbsent } from '../check/occurrences.js';
import {
  CASE_KEY,
  chooseCase,
  describeValue,
  isAnyElement,
  isObject,
  isPlainObject,
  noCaseReason,
  TYPE_KEY,
} from '../plan/choose-case.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { type Field, NAME_KEY } from '../plan/field.js';
import type { MapEntry } from '../plan/map-entry.js';
import { compareValues } from '../types/traits.js';
import type { Layout, Slot, Target } from './layout.js';
import { countKeys, entriesOf, mapTargetFor, withKeys } from './map-items.js';
import { elementFor, type PendingElement, prefixedName, type ValueAsRead } from './pending-element.js';
import type { ElementStep, WrittenName } from './steps.js';

export function refuse(code: XmlErrorCode, reason: string, { label }: Field): never {
  throw new XmlError(code, reason, { field: label });
}

/** The items of a list or a map. An array stays an array. */
export function itemsOf(field: Field, value: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  if (value === undefined || value === null) return [];
  if (field.shape === 'map') return withKeys(field, entriesOf(field, value));
  if (typeof value === 'object' && (Symbol.iterator in value || Symbol.asyncIterator in value)) {
    return value as Iterable<unknown>;
  }
  return refuse('invalid-value', `Expected a list, but got ${describeValue(value)}.`, field);
}

export function checkCount(field: Field, count: number): void {
  const reason = countReason(field, count);
  if (reason !== undefined) refuse('wrong-count', reason, field);
}

/** The same for the result of `itemsOf`. */
export function checkItems(field: Field, items: readonly unknown[]): void {
  checkCount(field, field.shape === 'map' ? countKeys(items) : items.length);
}

export function isMixedText({ options }: Field, item: unknown): item is string {
  return typeof item === 'string' && options.mixed === true;
}

/** Where an item goes. */
export function targetFor(slot: Slot, item: unknown, preferred?: string): Target {
  const { field, targets, targetsByType } = slot;
  if (targets[0].choice.name === undefined) return targets[0];
  if (field.shape === 'map') return mapTargetFor(slot, item, preferred);
  const isByType = preferred === undefined && isObject(item) && (item[CASE_KEY] ?? item[TYPE_KEY]) === undefined;
  const type = isByType ? item.constructor : undefined;
  const known = targetsByType.get(type);
  if (known !== undefined) return known;
  const choice = chooseCase(field, item, preferred) ?? refuse('invalid-value', noCaseReason(field, item), field);
  const target = targets[field.cases.indexOf(choice)];
  const dependsOnValues = field.options.named || field.options.by !== undefined || isPlainObject(item);
  if (!dependsOnValues && choice.kind === 'object' && type === choice.binding.type) targetsByType.set(type, target);
  return target;
}

/** Refuses a single field that must have a value. */
export function checkAbsence({ plan }: Layout, { field }: Slot, value: undefined | null): void {
  if (!mayBeAbsent(plan, field)) refuse('missing-field', absenceReason(field, value), field);
}

/** Whether a field is empty or has its initial value, so that an element which is nil is written without it. */
export function isUnset(plan: ClassPlan, field: Field, value: unknown): boolean {
  const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
  return isEmpty || compareValues(value, plan.initialValue(field.key)) === 0;
}

export function checkWritable({ isWritable, field, choice }: Target): void {
  if (isWritable) return;
  const reason = `The path '${choice.path.text}' does not say where to write, because it has *, // or a position inside a test.`;
  refuse(
    'unwritable-path',
    `${reason} Name each step, add an alternative that does, or add { readOnly: true }.`,
    field,
  );
}

/** Makes the element of an item, for the last step of its path. */
export function elementForItem(target: Target, item: unknown, owner: object): PendingElement {
  const element = elementFor(target.steps[target.steps.length - 1], target.field);
  putItem(element, target, item, owner);
  return element;
}

/** Puts an item into the element that its path ends at. */
export function putItem(
  element: PendingElement,
  target: Target,
  item: unknown,
  owner: object,
  asRead?: ValueAsRead,
): void {
  const { field, choice, attribute, discriminator } = target;
  const value = target.isNamed ? (item as { value: unknown }).value : item;
  if (value === undefined || (value === null && !field.options.nillable)) {
    refuse('invalid-value', `Expected a value, but an item is ${value}. For xsi:nil, add { nillable: true }.`, field);
  }
  if (choice.kind === 'any-attribute') {
    putAnyAttribute(element, target, value);
  } else if ((asRead ? asRead.attribute : attribute) !== undefined) {
    const name = (asRead?.attribute ?? attribute) as WrittenName;
    element.addAttribute({ name, value, target, asRead });
  } else {
    if (discriminator) element.addAttribute({ name: discriminator, value: discriminator.value });
    if (choice.kind === 'any-element' && value !== null) nameAnyElement(element, target, value);
    else if (field.options.key === NAME_KEY && asRead === undefined) nameEntry(element, target, value as MapEntry);
    element.setContent(target, value, owner, asRead);
  }
}

function putAnyAttribute(element: PendingElement, target: Target, value: unknown): void {
  if (!isObject(value) || typeof value.localName !== 'string' || typeof value.value !== 'string') {
    refuse('invalid-value', `Expected an AnyAttribute, but got ${describeValue(value)}.`, target.field);
  }
  const attribute = value as unknown as AnyAttribute;
  const name = prefixedName(attribute);
  checkNamespace(target, name);
  element.addAttribute({ name, value: attribute.value, namespaces: attribute.namespaces });
}

function nameAnyElement(element: PendingElement, target: Target, value: unknown): void {
  const { field, choice } = target;
  if (!isAnyElement(value)) refuse('invalid-value', `Expected an AnyElement, but got ${describeValue(value)}.`, field);
  const name = prefixedName(value as AnyElement);
  checkNamespace(target, name);
  // Where the path names the element, the value gives only its content.
  const fits = ({ steps }: PathBranch): boolean => ['*', name.localName].includes(steps.at(-1)?.name.localName ?? '');
  if (target.takes !== undefined || choice.path.branches.some(fits)) element.name = name;
}

function checkNamespace({ field, takes }: Target, { name, namespace }: WrittenName): void {
  if (takes === undefined || takes(namespace)) return;
  refuse('invalid-value', `The wildcard does not take ${name}, whose namespace is "${namespace}".`, field);
}

function nameEntry(element: PendingElement, { steps }: Target, { key }: MapEntry): void {
  const { name, namespace } = steps.at(-1) as ElementStep;
  element.name = { name: name.replace(/[^:]*$/, () => String(key)), localName: String(key), namespace };
}
