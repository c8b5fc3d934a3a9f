import type { XmlErrorCode } from '../../engine/errors/codes.js';
import { XmlError } from '../../engine/errors/xml-error.js';
import type { AnyAttribute, AnyElement } from '../any-content.js';
import type { Claim } from '../memo.js';
import { chooseCase, describeValue, isAnyElement, isObject, isPlainObject, noCaseReason } from '../plan/choose-case.js';
import { type Field, NAME_KEY } from '../plan/field.js';
import { MapEntry } from '../plan/map-entry.js';
import { namespaceTest } from '../plan/wildcard.js';
import { type Draft, draftFor, nameAsRead } from './draft.js';
import type { Name, Slot, Step, Target } from './layout.js';

export function refuse(code: XmlErrorCode, reason: string, { label }: Field): never {
  throw new XmlError(code, reason, { field: label });
}

/** The items of a list or a map. An array stays an array. */
export function itemsOf(field: Field, value: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  if (value === undefined || value === null) return [];
  if (field.shape === 'map') {
    const entries = value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
    if (entries === undefined) refuse('invalid-value', `Expected a Map, but got ${describeValue(value)}.`, field);
    return entries.map(([key, value]) => Object.assign(new MapEntry(), { key, value }));
  }
  if (typeof value === 'object' && (Symbol.iterator in value || Symbol.asyncIterator in value)) {
    return value as Iterable<unknown>;
  }
  return refuse('invalid-value', `Expected a list, but got ${describeValue(value)}.`, field);
}

export function checkCount(field: Field, count: number): void {
  const { min = 0, max = count } = field.options;
  if (count >= min && count <= max) return;
  const bound = count < min ? `at least ${min}` : `at most ${max}`;
  refuse('wrong-count', `Expected ${bound} items, but the list has ${count}.`, field);
}

export function isMixedText({ options }: Field, item: unknown): item is string {
  return typeof item === 'string' && options.mixed === true;
}

/** Where an item goes. */
export function targetFor({ field, targets }: Slot, item: unknown, preferred?: string): Target {
  if (targets[0].choice.name === undefined) return targets[0];
  const choice = chooseCase(field, item, preferred) ?? refuse('invalid-value', noCaseReason(field, item), field);
  return targets[field.cases.indexOf(choice)];
}

export function checkWritable({ isWritable, field, choice }: Target): void {
  if (isWritable) return;
  const reason = `The path '${choice.path.text}' does not say where to write, because it has * or //.`;
  refuse(
    'unwritable-path',
    `${reason} Name each step, add an alternative that does, or add { readOnly: true }.`,
    field,
  );
}

/** Makes the element of an item, for the last step of its path. */
export function draftItem(target: Target, item: unknown, owner: object): Draft {
  const draft = draftFor(target.steps[target.steps.length - 1], target.field);
  putItem(draft, target, item, owner);
  return draft;
}

/** Puts an item into the element that its path ends at. */
export function putItem(draft: Draft, target: Target, item: unknown, owner: object, claim?: Claim): void {
  const { field, choice, attribute, discriminator } = target;
  const value = choice.name !== undefined && field.options.named ? (item as { value: unknown }).value : item;
  if (value === undefined || (value === null && !field.options.nillable)) {
    refuse('invalid-value', `Expected a value, but an item is ${value}. For xsi:nil, add { nillable: true }.`, field);
  }
  if (choice.kind === 'any-attribute') {
    putAnyAttribute(draft, target, value);
  } else if (claim ? typeof claim.source === 'object' : attribute !== undefined) {
    const name = claim ? nameAsRead(claim.source as AnyAttribute) : (attribute as Name);
    draft.addAttribute({ name, value, target, claim });
  } else {
    if (discriminator) draft.addAttribute({ name: discriminator, value: discriminator.value });
    if (choice.kind === 'any-element' && value !== null) nameAnyElement(draft, target, value);
    else if (field.options.key === NAME_KEY && claim === undefined) nameEntry(draft, target, value as MapEntry);
    draft.setContent(target, value, owner, claim);
  }
}

function putAnyAttribute(draft: Draft, target: Target, value: unknown): void {
  if (!isObject(value) || typeof value.localName !== 'string' || typeof value.value !== 'string') {
    refuse('invalid-value', `Expected an AnyAttribute, but got ${describeValue(value)}.`, target.field);
  }
  const attribute = value as unknown as AnyAttribute;
  const name = nameAsRead(attribute);
  checkNamespace(target, name);
  draft.addAttribute({ name, value: attribute.value, namespaces: attribute.namespaces });
}

function nameAnyElement(draft: Draft, target: Target, value: unknown): void {
  const { field, choice } = target;
  if (!isAnyElement(value)) refuse('invalid-value', `Expected an AnyElement, but got ${describeValue(value)}.`, field);
  const name = nameAsRead(value as AnyElement);
  const names = choice.path.branches.map(({ steps }) => steps.at(-1)?.name.localName);
  if (names.every((each) => each === '*')) checkNamespace(target, name);
  // Where the path names the element, the value gives only its content.
  if (names.includes('*') || names.includes(name.localName)) draft.name = name;
}

function checkNamespace({ field, choice }: Target, { name, namespace }: Name): void {
  if (choice.path.branches.some((branch) => namespaceTest(field, choice, branch)(namespace))) return;
  refuse('invalid-value', `The wildcard does not take ${name}, whose namespace is "${namespace}".`, field);
}

function nameEntry(draft: Draft, { steps }: Target, { key }: MapEntry): void {
  const { name, namespace } = steps.at(-1) as Step;
  draft.name = { name: name.replace(/[^:]*$/, () => String(key)), localName: String(key), namespace };
}
