import type { XmlAttribute } from '../../engine/index.js';
import { SourceElement } from '../../engine/internal.js';
import type { Field, ValueCase } from '../plan/field.js';
import { putItem } from '../write/items.js';
import type { Target } from '../write/layout.js';
import { keyOf, PendingElement, type PendingNode, saysNil } from '../write/pending-element.js';
import type { WriteState } from '../write/write-state.js';
import type { Claim, Claims } from './claims.js';
import { KeptSourceElement, keptNode } from './kept-node.js';
import type { KeptTags } from './kept-tags.js';

/** What is now to be written where a value was read. */
interface Heir {
  readonly target: Target;
  readonly item: unknown;
  readonly owner: object;
}

/** Turns elements that were read into pending ones, in which each value that was read has given way to its heir. */
export class ElementRestorer {
  /** A value that has none is left out. */
  readonly heirs = new Map<Claim, Heir>();
  /** What is written where each item of a list stood. */
  readonly seats = new Map<Claim, () => PendingNode[]>();

  constructor(
    private readonly claims: Claims,
    private readonly state: WriteState,
    readonly tags: KeptTags,
  ) {}

  /** An element that values were read from, unless they are all gone. */
  child(source: SourceElement, keepsUnbound: boolean): PendingNode | undefined {
    const claims = this.claims.at(source);
    const contents = claims.filter(({ part }) => part === 'content');
    if (contents.length > 0 && !claims.some((each) => this.heirs.has(each))) return undefined;
    const heir = contents.map((each) => this.heirs.get(each)).find(Boolean);
    const element = new PendingElement(source, undefined, heir?.target.field);
    element.replaces = new KeptSourceElement(source, this.claims.index, this.tags);
    // An object, or an AnyElement, writes for itself what is unbound in its element.
    const isOthers = contents.some(({ choice }) => choice.kind !== 'value');
    const isStillNil = heir !== undefined && unwrap(heir.target.field, heir.item) === null && isNil(source);
    const isShallow = isOthers && !heir?.target.steps.at(-1)?.isShared;
    this.fill(element, source, keepsUnbound && (!isOthers || isStillNil), isShallow);
    const isEmpty = element.target === undefined && !element.attributes?.length && !element.children?.length;
    return isEmpty ? undefined : element;
  }

  fill(element: PendingElement, source: SourceElement, keepsUnbound: boolean, isShallow = false): void {
    const claims = this.claims.at(source);
    if (keepsUnbound) element.kept = new KeptSourceElement(source, this.claims.index, this.tags);
    const byAttribute = claimsByAttribute(claims);
    for (const attribute of source.attributes) {
      const own = byAttribute.get(attribute);
      if (own !== undefined) for (const claim of own) this.putHeir(element, claim);
      else if (keepsUnbound) element.addAttribute({ name: attribute, value: attribute.value, isKept: true });
    }
    for (const claim of claims) if (claim.part === 'content') this.putHeir(element, claim);
    const claim = element.asRead as Claim | undefined;
    const content = claim?.choice.kind === 'value' ? (claim.field.options.content ?? 'own') : undefined;
    // Text that lay in several runs, among other nodes, stays in them for as long as it is unchanged.
    const isScattered =
      content !== undefined && content !== 'outer' && source.children.some((each) => typeof each !== 'string');
    const keepsText = isScattered && this.isAsRead(element, claim as Claim);
    if (keepsText) element.target = undefined;
    const isReplaced = !keepsText && content !== undefined && content !== 'own';
    if (!isShallow && !isReplaced) this.fillChildren(element, source, keepsUnbound, keepsText);
  }

  /** What a simple value's element has that no field binds, as text to compare. `''` if it has nothing. */
  unboundPartOf({ element, choice, part }: Claim): string {
    if (choice.kind !== 'value' || part === 'run') return '';
    const bound = claimsByAttribute(this.claims.at(element));
    const attributes = element.attributes.filter((each) => !bound.has(each));
    return attributes.map((each) => `${keyOf(each)}=${JSON.stringify(each.value)}`).join();
  }

  private fillChildren(
    element: PendingElement,
    source: SourceElement,
    keepsUnbound: boolean,
    keepsText: boolean,
  ): void {
    const { claims, seats } = this;
    const own = claims.at(source);
    const runs = own.filter(({ part }) => part === 'run').reverse();
    const isTextBound = runs.length > 0 || own.some((each) => each.part === 'content' && each.choice.kind === 'value');
    const isBound = (child: unknown): child is SourceElement => child instanceof SourceElement && claims.isBound(child);
    const keepsRuns =
      keepsText || (!isTextBound && this.tags.keepsText(source, !source.children.some(isBound)) && keepsUnbound);
    element.isVerbatim ||= keepsRuns;
    /** Comments cut a run of mixed text into pieces, which stay apart while the run is unchanged. */
    let pieces: 'kept' | 'replaced' | undefined;
    for (const child of source.children) {
      if (child instanceof SourceElement) pieces = undefined;
      if (typeof child === 'string' && pieces !== undefined) {
        if (pieces === 'kept') element.add(child);
        continue;
      }
      const isSeat = (claim: Claim): boolean => claim.part === 'content' && seats.has(claim);
      const seat =
        typeof child === 'string'
          ? runs.pop()
          : child instanceof SourceElement
            ? claims.at(child).find(isSeat)
            : undefined;
      let seated = seat && seats.get(seat)?.();
      if (seat?.field.options.mixed) element.isVerbatim = true;
      if (seat?.part === 'run') pieces = seated?.length === 1 && seated[0] === seat.value ? 'kept' : 'replaced';
      if (pieces === 'kept' && typeof child === 'string') seated = [child];
      if (seated) for (const node of seated) element.add(node);
      else if (isBound(child)) {
        const node = this.child(child, keepsUnbound);
        if (node) element.add(node);
      } else if (typeof child === 'string' ? keepsRuns : keepsUnbound)
        element.add(keptNode(child, claims.index, this.tags));
    }
  }

  private isAsRead({ target, value }: PendingElement, { field, text, value: read }: Claim): boolean {
    if (value === null || field.options.id || value !== unwrap(field, read)) return false;
    // An object may have changed inside, and so may the `{ name, value }` around a value.
    if (typeof read !== 'object') return true;
    return text === undefined ? value === read : this.state.isValueOf(target?.choice as ValueCase, text, value);
  }

  private putHeir(element: PendingElement, claim: Claim): void {
    const heir = this.heirs.get(claim);
    if (heir) putItem(element, heir.target, heir.item, heir.owner, claim);
  }
}

function claimsByAttribute(claims: readonly Claim[]): Map<XmlAttribute, Claim[]> {
  const found = new Map<XmlAttribute, Claim[]>();
  for (const claim of claims) {
    if (claim.attribute) found.get(claim.attribute)?.push(claim) ?? found.set(claim.attribute, [claim]);
  }
  return found;
}

/** The value of an item, which in a `named` choice is wrapped. */
function unwrap({ options, shape }: Field, item: unknown): unknown {
  return options.named && shape !== 'map' && typeof item === 'object'
    ? (item as { value: unknown } | null)?.value
    : item;
}

function isNil({ attributes }: SourceElement): boolean {
  return attributes.some((each) => saysNil(each, each.value));
}
