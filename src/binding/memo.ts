import { declarationsBetween, lookupIn } from '../engine/document/namespace-scope.js';
import type { XmlDoctype } from '../engine/dtd/doctype.js';
import { readTree } from '../engine/kept/read-tree.js';
import { SourceElement } from '../engine/kept/source-tree.js';
import { XSI_NAMESPACE } from '../engine/syntax/namespaces.js';
import { prefixesIn } from '../engine/syntax/value-prefixes.js';
import { AnyAttribute, type AnyComment, AnyElement, type AnyInstruction } from './any-content.js';
import { Binding } from './model/binding.js';
import type { Case, Field } from './plan/field.js';
import { ENTRY_SIZE, type Journal, type Origin } from './preserve/journal.js';
import { provenanceOf } from './preserve/provenance.js';

export type OutsideNode = AnyComment | AnyInstruction;

/** What stands outside the root element. */
export interface Outside {
  readonly before: OutsideNode[];
  readonly after: OutsideNode[];
  /** `at` is how many of `before` precede it. */
  doctype?: XmlDoctype & { readonly at: number };
}

const LAYOUT = /^[ \t\r]*\n[ \t\r\n]*$/;

/** An element as it was read with `preserve`, and the values that were taken from it. */
export class KeptElement extends AnyElement {
  claims: Claim[] | undefined = undefined;
  /** Whether a value was taken from it or from anything inside it. */
  isBound = false;
  isRoot = false;
  /** For a root. */
  outside: Outside | undefined = undefined;
  /** Whether `xml:space="preserve"` holds here. */
  keepsSpace = false;

  /** Whether its runs of text are data. Blanks that break the line are layout, which is left to the option `indent`. */
  get hasText(): boolean {
    return this.children.some((child) => typeof child === 'string' && (this.keepsSpace || !LAYOUT.test(child)));
  }
}

/** Where one value of a field came from. */
export interface Claim {
  readonly field: Field;
  readonly case: Case;
  readonly value: unknown;
  /** The value as the document spelled it. */
  readonly text: string | undefined;
  readonly element: KeptElement;
  /** What in the element held it: its content, one of its attributes, or in mixed content one run of its text. */
  readonly source: 'content' | AnyAttribute | 'run';
}

/** What an object that was read with `preserve` remembers. */
export interface Memo {
  readonly binding: Binding;
  readonly element: KeptElement;
  /** In document order. */
  readonly claims: Claim[];
  /** A snapshot of each field that was absent and kept its initial value. */
  initial: Map<string, unknown> | undefined;
}

const analysed = /* @__PURE__ */ new WeakMap<Journal, Map<unknown, Memo>>();

/** What an object remembers, worked out from its journal when it is first asked for. */
export function recall(object: object): Memo | undefined {
  const journal = provenanceOf(object)?.journal as Journal | undefined;
  if (!journal?.isComplete) return undefined;
  if (!analysed.has(journal)) analysed.set(journal, analyse(journal));
  return analysed.get(journal)?.get(object);
}

function analyse(journal: Journal): Map<unknown, Memo> {
  const { entries, source, copy } = journal;
  const elements: KeptElement[] = [];
  const parents = new Map<KeptElement, KeptElement>();
  const tree = copy ? undefined : readTree(source);
  const pending: [SourceElement | AnyElement, KeptElement | undefined, number][] = [
    [tree?.elements[0] ?? (copy as AnyElement), undefined, 0],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [from, parent, at] = next;
    const element = keep(from);
    elements.push(element);
    if (parent) {
      parent.children[at] = element;
      parents.set(element, parent);
    }
    for (let index = from.children.length - 1; index >= 0; index--) {
      const child = from.children[index];
      if (typeof child === 'object' && 'children' in child) pending.push([child, element, index]);
    }
  }
  elements[0].isRoot = journal.isRoot;
  if (tree && journal.isRoot)
    elements[0].outside = {
      before: [...tree.before],
      after: [...tree.after],
      ...(tree.doctype && { doctype: tree.doctype }),
    };
  const byEntry = new Map<number, Memo>();
  const memos = new Map<unknown, Memo>();
  for (let at = 0; at < entries.length; at += ENTRY_SIZE) {
    const about = entries[at] as Binding | Origin | string;
    const element = elements[(entries[at + 1] as number) - source.firstElement];
    const value = entries[at + 2];
    const memo = byEntry.get(entries[at + 3] as number) as Memo;
    if (about instanceof Binding) {
      byEntry.set(at, { binding: about, element, claims: [], initial: undefined });
      memos.set(value, byEntry.get(at) as Memo);
    } else if (typeof about === 'string') memo.initial = (memo.initial ?? new Map()).set(about, value);
    else if (!about.field.options.readOnly) {
      addClaim(memo, about, element, value);
      for (let open: KeptElement | undefined = element; open && !open.isBound; open = parents.get(open))
        open.isBound = true;
    }
  }
  return memos;
}

function addClaim({ claims }: Memo, { field, choice, part }: Origin, element: KeptElement, value: unknown): void {
  const outranked = field.shape === 'single' ? claims.findIndex((claim) => claim.field === field) : -1;
  if (outranked >= 0) {
    const [old] = claims.splice(outranked, 1);
    old.element.claims = old.element.claims?.filter((claim) => claim !== old);
    if (old.source === 'content') old.element.isBound = false;
  }
  const { attributes, children } = element;
  const source =
    typeof part === 'string'
      ? part
      : (attributes.find(
          (each) => each.localName === part.localName && each.namespace === (part.namespace ?? each.namespace),
        ) ??
        attributes.find((each) => each.localName.toLowerCase() === part.localName.toLowerCase()) ??
        'content');
  const isOwnText = choice.kind === 'value' && value !== null && (field.options.content ?? 'own') === 'own';
  const own = isOwnText ? children.filter((child) => typeof child === 'string').join('') : undefined;
  const claim: Claim = {
    field,
    case: choice,
    value,
    text: typeof source === 'object' ? source.value : own,
    element,
    source,
  };
  claims.push(claim);
  element.claims ??= [];
  element.claims.push(claim);
}

function keep(from: SourceElement | AnyElement): KeptElement {
  const element = new KeptElement(from.localName, from.namespace, from.prefix);
  element.attributes = from.attributes.map(
    (each) => new AnyAttribute(each.localName, each.value, each.namespace, each.prefix),
  );
  element.children = [...from.children] as KeptElement['children'];
  if (!(from instanceof SourceElement)) return Object.assign(element, { namespaces: from.namespaces });
  const declared = declarationsBetween(from.outerBindings, from.bindings);
  for (const value of [...from.attributes.map((each) => each.value), ...from.children]) {
    for (const prefix of typeof value === 'string' ? prefixesIn(value) : []) {
      const uri = lookupIn(from.bindings, prefix);
      if (uri) declared.push([prefix, uri]);
    }
  }
  if (from.attribute('type', XSI_NAMESPACE)?.includes(':') === false)
    declared.push(['', lookupIn(from.bindings, '') ?? '']);
  return Object.assign(element, { namespaces: Object.fromEntries(declared), keepsSpace: from.keepsSpace });
}
