import { type Claim, KeptElement, type Memo, recall } from '../memo.js';
import { type Field, NAME_KEY } from '../plan/field.js';
import type { MapEntry } from '../plan/map-entry.js';
import { snapshot } from '../preserve/snapshot.js';
import { Draft, type DraftNode, nameAsRead, saysNil } from './draft.js';
import { checkCount, isMixedText, putItem, targetFor } from './items.js';
import type { Slot, Target } from './layout.js';
import { type Paired, pairItems, seatItems } from './pair-items.js';
import { nodeFor, type Placer } from './place.js';

/** What is now to be written where a value was read. */
interface Heir {
  readonly target: Target;
  readonly item: unknown;
  readonly owner: object;
}

/** Drafts an object that was read with `preserve`: its element as it was, with the fields' present values in it. */
export class Restorer {
  private readonly heirs = new Map<Claim, Heir>();
  /** What is written in the place of each item of a list. */
  private readonly seats = new Map<Claim, () => DraftNode[]>();
  /** Places the values that have no place from before, once the rest is drafted. */
  private readonly additions: (() => void)[] = [];
  private readonly claimsByKey = new Map<Memo, Map<string, Claim[]>>();

  constructor(readonly element: KeptElement) {}

  /** Whether a field was absent and still has its initial value. */
  isUntouched(memo: Memo | undefined, key: string, value: unknown): boolean {
    return memo?.initial?.has(key) === true && Object.is(memo.initial.get(key), snapshot(value));
  }

  single(placer: Placer, memo: Memo | undefined, slot: Slot, item: unknown): void {
    const [claim] = this.claimsOf(memo, slot);
    if (!claim || !this.inherit(claim, slot, item, placer.owner)) this.add(placer, () => placer.single(slot, item));
  }

  list(placer: Placer, memo: Memo | undefined, slot: Slot, given: Iterable<unknown> | AsyncIterable<unknown>): void {
    const claims = this.claimsOf(memo, slot);
    if (claims.length === 0 || !(Symbol.iterator in given)) {
      this.add(placer, () => placer.list(slot, given));
      return;
    }
    const items = slot.field.shape === 'map' ? oldEntries(claims, given as MapEntry[]) : [...given];
    checkCount(slot.field, items.length);
    const { owner } = placer;
    if (
      claims.some(({ source }) => typeof source === 'object') ||
      (claims[0].element === this.element && claims[0].source === 'content')
    ) {
      this.attributeList(placer, slot, claims, items);
      return;
    }
    const paired = pairItems(claims, items);
    for (const each of paired) {
      if (each.origin && !this.inherit(each.origin, slot, each.item, owner)) each.origin = undefined;
    }
    const node = ({ item, origin }: Paired): DraftNode =>
      origin?.source === 'content' ? (this.draftChild(origin.element, true) as DraftNode) : nodeFor(slot, item, owner);
    for (const [claim, seated] of seatItems(claims, paired)) this.seats.set(claim, () => seated.map(node));
  }

  /** Drafts the element, once every field has been given. */
  apply(draft: Draft): void {
    this.fill(draft, this.element, true);
    for (const add of this.additions) add();
  }

  /** Attributes cannot change places, so values that keep their order keep their places, and others take them in turn. */
  private attributeList(placer: Placer, slot: Slot, claims: readonly Claim[], items: readonly unknown[]): void {
    const paired = pairItems(claims, items);
    const staying = new Set(paired.map(({ origin }) => origin));
    const places = staying.has(undefined) ? claims : claims.filter((claim) => staying.has(claim));
    for (const [index, claim] of places.slice(0, items.length).entries())
      this.inherit(claim, slot, items[index], placer.owner);
    if (items.length > places.length) this.add(placer, () => placer.list(slot, items.slice(places.length), false));
  }

  private add(placer: Placer, addition: () => void): void {
    placer.isCrowded = true;
    this.additions.push(addition);
  }

  /** Gives an item the place of a value that was read, unless it is of another case. */
  private inherit(claim: Claim, slot: Slot, item: unknown, owner: object): boolean {
    if (claim.source === 'run' || isMixedText(slot.field, item))
      return claim.source === 'run' && typeof item === 'string';
    const { name } = claim.case;
    const isSame = item === claim.value && !slot.field.options.named;
    const target = (isSame && slot.targets.find(({ choice }) => choice.name === name)) || targetFor(slot, item, name);
    const isRenamed = slot.field.options.key === NAME_KEY && !isSame;
    if (target.choice.name !== name || isRenamed) return false;
    this.heirs.set(claim, { target, item, owner });
    return true;
  }

  private claimsOf(memo: Memo | undefined, { field }: Slot): readonly Claim[] {
    if (memo?.element !== this.element) return [];
    let byKey = this.claimsByKey.get(memo);
    if (byKey === undefined) {
      byKey = new Map();
      for (const claim of memo.claims) byKey.get(claim.field.key)?.push(claim) ?? byKey.set(claim.field.key, [claim]);
      this.claimsByKey.set(memo, byKey);
    }
    return byKey.get(field.key) ?? [];
  }

  /** An element that values were read from, unless they are all gone. */
  private draftChild(element: KeptElement, keepsUnbound: boolean): DraftNode | undefined {
    const claims = element.claims ?? [];
    const isClaimed = claims.some(({ source }) => source === 'content');
    const claim = claims.find((each) => each.source === 'content' && this.heirs.has(each));
    const heir = claim && this.heirs.get(claim);
    if (isClaimed && !claims.some((each) => this.heirs.has(each))) return undefined;
    const draft = new Draft(nameAsRead(element), undefined, heir?.target.field);
    // An object, or an AnyElement, writes for itself what is unbound in its element.
    const isOthers = claims.some((each) => each.source === 'content' && each.case.kind !== 'value');
    const isStillNil = heir !== undefined && unwrap(heir.target.field, heir.item) === null && isNil(element);
    this.fill(
      draft,
      element,
      keepsUnbound && (!isOthers || isStillNil),
      isOthers && !heir?.target.steps.at(-1)?.isShared,
    );
    const isEmpty = draft.target === undefined && !draft.attributes?.length && !draft.children?.length;
    return isEmpty ? undefined : draft;
  }

  private fill(draft: Draft, element: KeptElement, keepsUnbound: boolean, isShallow = false): void {
    const claims = element.claims ?? [];
    if (keepsUnbound) draft.kept = element;
    const contents = claims.filter((claim) => claim.source === 'content' && this.heirs.has(claim));
    for (const attribute of element.attributes) {
      const own = claims.filter(({ source }) => source === attribute);
      for (const claim of own) this.putHeir(draft, claim);
      if (own.length > 0 || !keepsUnbound) continue;
      draft.addAttribute({ name: nameAsRead(attribute), value: attribute.value, isKept: true });
    }
    for (const claim of contents) this.putHeir(draft, claim);
    const { claim, value } = draft;
    const content = claim?.case.kind === 'value' ? (claim.field.options.content ?? 'own') : undefined;
    // Text that lay in several runs, among other nodes, stays in them for as long as it is unchanged.
    const isScattered =
      content !== undefined && content !== 'outer' && element.children.some((each) => typeof each !== 'string');
    const keepsText = isScattered && value !== null && value === claim?.value && !claim?.field.options.id;
    if (keepsText) draft.target = undefined;
    const isReplaced = !keepsText && content !== undefined && content !== 'own';
    if (!isShallow && !isReplaced) this.fillChildren(draft, element, keepsUnbound, keepsText);
  }

  private fillChildren(draft: Draft, element: KeptElement, keepsUnbound: boolean, keepsText: boolean): void {
    const claims = element.claims ?? [];
    const runs = claims.filter(({ source }) => source === 'run').reverse();
    const isTextBound =
      runs.length > 0 || claims.some((each) => each.source === 'content' && each.case.kind === 'value');
    const keepsRuns = keepsText || (keepsUnbound && element.hasText && !isTextBound);
    draft.isVerbatim ||= keepsRuns;
    const isSeat = (claim: Claim): boolean => claim.source === 'content' && this.seats.has(claim);
    for (const child of element.children) {
      const seat = typeof child === 'string' ? runs.pop() : (child as KeptElement).claims?.find(isSeat);
      const seated = seat && this.seats.get(seat);
      if (seat?.field.options.mixed) draft.isVerbatim = true;
      if (seated) for (const node of seated()) draft.add(node);
      else if (child instanceof KeptElement && child.isBound) {
        const node = this.draftChild(child, keepsUnbound);
        if (node) draft.add(node);
      } else if (typeof child === 'string' ? keepsRuns : keepsUnbound) draft.add(child);
    }
  }

  private putHeir(draft: Draft, claim: Claim): void {
    const heir = this.heirs.get(claim);
    if (heir) putItem(draft, heir.target, heir.item, heir.owner, claim);
  }
}

/** The value of an item, which in a `named` choice is wrapped. */
function unwrap({ options, shape }: Field, item: unknown): unknown {
  return options.named && shape !== 'map' && typeof item === 'object'
    ? (item as { value: unknown } | null)?.value
    : item;
}

function isNil({ attributes }: KeptElement): boolean {
  return attributes.some((each) => saysNil(each, each.value));
}

/** The entries that were read, where their keys are still in the map, for they have the memory of their elements. */
function oldEntries(claims: readonly Claim[], entries: readonly MapEntry[]): MapEntry[] {
  const old = new Map(claims.map(({ value }) => [(value as MapEntry).key, value as MapEntry]));
  return entries.map((entry) => {
    const known = old.get(entry.key);
    return known && recall(known) ? Object.assign(known, entry) : entry;
  });
}
