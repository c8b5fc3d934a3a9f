import { XmlError } from '../../engine/errors/xml-error.js';
import { XSI_NAMESPACE } from '../../engine/syntax/namespaces.js';
import type { AnyAttribute, AnyNode } from '../any-content.js';
import type { Claim, KeptElement } from '../memo.js';
import type { Field } from '../plan/field.js';
import type { Name, Slot, Step, Target } from './layout.js';

export const XSI_NIL: Name = { name: 'xsi:nil', localName: 'nil', namespace: XSI_NAMESPACE };
export const XSI_TYPE: Name = { name: 'xsi:type', localName: 'type', namespace: XSI_NAMESPACE };

/** An attribute to write: text as it stands, or with a `target` a value to format. */
export interface DraftAttribute {
  readonly name: Name;
  readonly value: unknown;
  readonly target?: Target;
  readonly claim?: Claim | undefined;
  /** Set if it is written only because it was read, so that any value for it wins. */
  readonly isKept?: boolean;
  /** Set if the value is a `TypeName`. */
  readonly isTypeName?: boolean;
  /** The prefixes that the value uses. */
  readonly namespaces?: Record<string, string> | undefined;
}

/** A list whose items are drafted one at a time, as they are written. */
export class Series {
  constructor(
    readonly slot: Slot,
    readonly items: Iterable<unknown> | AsyncIterable<unknown>,
    readonly owner: object,
  ) {}
}

export type DraftNode = Draft | Series | AnyNode;

/**
 * An element about to be written. An object's fields are first put into drafts, where paths that share steps can find
 * each other's elements. The objects that it holds are drafted only when their turn comes.
 */
export class Draft {
  attributes: DraftAttribute[] | undefined = undefined;
  children: DraftNode[] | undefined = undefined;
  /** Set if the element's content is a value of a field. */
  target: Target | undefined = undefined;
  value: unknown = undefined;
  claim: Claim | undefined = undefined;
  /** How many children it had when it was given its value. An object's own children go there. */
  childrenBefore = 0;
  /** The object that has that field. */
  owner: object | undefined = undefined;
  /** The element as it was read with `preserve`. */
  kept: KeptElement | undefined = undefined;
  /** Nothing in it may be indented. */
  isVerbatim = false;

  constructor(
    public name: Name,
    readonly step: Step | undefined,
    /** The first field that led to it. */
    public field: Field | undefined,
  ) {}

  add(child: DraftNode): void {
    if (this.children === undefined) this.children = [child];
    else this.children.push(child);
  }

  /** Two values for one attribute are both kept, to be compared once they are text. */
  addAttribute(attribute: DraftAttribute): void {
    if (this.attributes === undefined) {
      this.attributes = [attribute];
      return;
    }
    const at = this.attributes.findIndex(({ name }) => isSameName(name, attribute.name));
    const held = at < 0 ? undefined : this.attributes[at];
    if (held === undefined) this.attributes.push(attribute);
    else if (yields(attribute) || (held.name === attribute.name && held.value === attribute.value)) return;
    else if (yields(held)) this.attributes[at] = attribute;
    else this.attributes.push(attribute);
  }

  setContent(target: Target, value: unknown, owner: object, claim?: Claim): void {
    if (this.target !== undefined && !isUnchanged(this)) {
      const areEqual = typeof value === 'object' ? value === this.value : String(value) === String(this.value);
      if (areEqual || isUnchanged({ value, claim })) return;
      throw conflict(target, this.target);
    }
    if (value !== null && this.attributes !== undefined) this.attributes = withoutKeptNil(this.attributes);
    this.target = target;
    this.value = value;
    this.owner = owner;
    this.childrenBefore = this.children?.length ?? 0;
    this.claim = claim;
  }
}

export function isSameName(a: Omit<Name, 'name'>, b: Omit<Name, 'name'>): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}

export function saysNil(attribute: Omit<Name, 'name'>, value: unknown): boolean {
  return isSameName(attribute, XSI_NIL) && /true|1/.test(String(value));
}

/** An element that was nil, and now has a value, is so no more. */
function withoutKeptNil(attributes: readonly DraftAttribute[]): DraftAttribute[] {
  return attributes.filter(({ name, value, isKept }) => !(isKept && saysNil(name, value)));
}

/** Where two fields were read from one place, the one that has been edited is written. */
function isUnchanged({ value, claim }: { readonly value: unknown; readonly claim?: Claim | undefined }): boolean {
  return claim !== undefined && Object.is(value, claim.value);
}

function yields(attribute: DraftAttribute): boolean {
  return attribute.isKept === true || isUnchanged(attribute);
}

export function conflict({ field }: Target, other: Target | undefined): XmlError {
  const rival = other === undefined ? 'a path' : other.field === field ? 'another of its items' : other.field.label;
  const reason = `It and ${rival} give different values to one place. If it is not to be written, add { readOnly: true }.`;
  return new XmlError('unwritable-path', reason, { field: field.label });
}

/** The name that a kept element or attribute had. */
export function nameAsRead({ localName, namespace = '', prefix }: Partial<AnyAttribute> & { localName: string }): Name {
  return { name: prefix && namespace ? `${prefix}:${localName}` : localName, localName, namespace };
}

/** The draft of an element that a step asks for, with the attributes that its tests do. */
export function draftFor(step: Step, field: Field | undefined): Draft {
  const draft = new Draft(step, step, field);
  if (step.tests.length === 0) return draft;
  for (const test of step.tests) if (test.kind === 'equals') draft.addAttribute({ name: test, value: test.value });
  return draft;
}
