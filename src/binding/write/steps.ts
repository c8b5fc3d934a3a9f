import { type PathName, type PathStep, type PathTest, resolveName, trimSpace } from '../../engine/internal.js';
import type { Scope } from '../plan/scope.js';

/** The name of an element or an attribute to write. */
export interface WrittenName {
  /** With the prefix that it would like to have. */
  readonly name: string;
  readonly localName: string;
  readonly namespace: string;
}

/** An attribute test of a step. */
export interface AttributeTest extends WrittenName {
  readonly kind: 'has' | 'equals' | 'differs';
  readonly value: string;
}

/** A test of a step on the text or on a child, as in `a[.="v"]` and `a[b]`. */
export type ContentTest =
  | { readonly kind: 'text' | 'otherText'; readonly value: string }
  | { readonly kind: 'child'; readonly step: ElementStep };

/** An element on the way to a value. */
export interface ElementStep extends WrittenName {
  /** Steps with equal keys share their element. */
  readonly key: string;
  readonly tests: readonly AttributeTest[];
  readonly contentTests: readonly ContentTest[];
  /** Whether its tests ask for a value, and so tell its element from others of that name. */
  readonly isDistinct: boolean;
  /** From `a[2]`; otherwise 0. */
  readonly position: number;
  /** Whether another field's path goes through it too. */
  isShared: boolean;
}

/** Whether a step says just which element to write. */
export function isWritableStep({ anyDepth, name, allTests }: PathStep, mayBeAny = false): boolean {
  return !anyDepth && (mayBeAny || isExactName(name)) && allTests.every(isWritableTest);
}

function isWritableTest(test: PathTest): boolean {
  if (test.kind !== 'child') return !('attribute' in test) || isExactName(test.attribute);
  return isWritableStep(test.step) && test.step.tests.every((each) => each.kind !== 'position' || each.position === 1);
}

export function isExactName({ localName, prefix }: PathName): boolean {
  return localName !== '*' && prefix !== '*';
}

export function nameOf(name: PathName, kind: 'element' | 'attribute', scope: Scope): WrittenName {
  const { localName, prefix } = name;
  const { namespace = kind === 'element' ? (scope.xmlns ?? '') : '' } = resolveName(name, kind, localName, scope);
  return { name: prefix && prefix !== '*' && namespace ? `${prefix}:${localName}` : localName, localName, namespace };
}

export function stepOf(step: PathStep, scope: Scope): ElementStep {
  const { name, localName, namespace } = nameOf(step.name, 'element', scope);
  const tests: AttributeTest[] = [];
  const contentTests: ContentTest[] = [];
  let position = 0;
  for (const test of step.allTests) {
    if (test.kind === 'position') position ||= test.position;
    else if (test.kind === 'child') contentTests.push({ kind: 'child', step: stepOf(test.step, scope) });
    else if (!('attribute' in test)) contentTests.push(test);
    else {
      const value = 'value' in test ? test.value : '';
      tests.push({ ...nameOf(test.attribute, 'attribute', scope), kind: test.kind, value });
    }
  }
  const asked = [...tests, ...contentTests].map(valueAskedBy).filter((value) => value !== undefined);
  const key = JSON.stringify([namespace, localName, ...asked.sort()]);
  const isDistinct = asked.length > 0;
  return { name, localName, namespace, key, tests, contentTests, isDistinct, position, isShared: position > 0 };
}

function valueAskedBy(test: AttributeTest | ContentTest): readonly string[] | undefined {
  if (test.kind === 'child') return test.step.isDistinct ? ['child', test.step.key] : undefined;
  if (test.kind === 'text') return ['text', test.value];
  return test.kind === 'equals' ? [test.namespace, test.localName, test.value] : undefined;
}

/** Whether an attribute's text passes a test. It is `undefined` if the element lacks the attribute. */
export function passes({ kind, value }: AttributeTest, text: string | undefined): boolean {
  return text !== undefined && (kind === 'has' || (text === value) === (kind === 'equals'));
}

/** Whether all the text of an element passes a test, which forgives the white space around it. */
export function passesText({ kind, value }: Extract<ContentTest, { value: string }>, text: string): boolean {
  return (text === value || trimSpace(text) === value) === (kind === 'text');
}
