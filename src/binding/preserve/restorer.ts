import type { SourceElement } from '../../engine/internal.js';
import { type Field, NAME_KEY } from '../plan/field.js';
import { ElementBuilder, nodeFor } from '../write/element-builder.js';
import { checkItems, isMixedText, targetFor } from '../write/items.js';
import type { Layout, Slot } from '../write/layout.js';
import type { PendingElement, PendingNode } from '../write/pending-element.js';
import type { Restoration } from '../write/preservation.js';
import type { WriteState } from '../write/write-state.js';
import type { Claim, Claims } from './claims.js';
import { ElementRestorer } from './element-restorer.js';
import { journalOf } from './journal.js';
import type { KeptTags } from './kept-tags.js';
import { withOldEntries } from './old-entries.js';
import { type Paired, pairItems, seatItems, seatMovedItems } from './pair-items.js';
import { Provenance } from './provenance.js';
import { snapshot } from './snapshot.js';

/** Puts an edited object, and its groups, into the element that it was read from. */
export class Restorer implements Restoration {
  private readonly elements: ElementRestorer;
  /** They add the values that have no element or attribute from before, once the rest is there. */
  private readonly additions: (() => void)[] = [];

  constructor(
    private readonly claims: Claims,
    private readonly source: SourceElement,
    state: WriteState,
    tags: KeptTags,
  ) {
    this.elements = new ElementRestorer(claims, state, tags);
  }

  builderFor(element: PendingElement, layout: Layout, object: object, owner: object): ElementBuilder {
    const { index } = this.claims;
    const entry = journalOf(object) === index.journal ? Provenance.entryOf(object) : -1;
    const isOwn = entry >= 0 && index.entries[entry] === layout.plan.binding && index.elementOf(entry) === this.source;
    const { claims, initial } = isOwn ? this.claims.of(entry) : { claims: new Map(), initial: new Map() };
    return new RestoringBuilder(element, layout, owner, {
      source: this.source,
      elements: this.elements,
      additions: this.additions,
      claims,
      initial,
    });
  }

  apply(element: PendingElement): void {
    this.elements.fill(element, this.source, true);
    for (const add of this.additions) add();
  }
}

/** What one object was read from, and where its present values go. */
interface Memory {
  readonly source: SourceElement;
  readonly elements: ElementRestorer;
  readonly additions: (() => void)[];
  readonly claims: ReadonlyMap<string, readonly Claim[]>;
  readonly initial: ReadonlyMap<string, unknown>;
}

/** Gives each value the element or attribute that its field was read from, and builds anew only what has none. */
class RestoringBuilder extends ElementBuilder {
  private readonly fresh: ElementBuilder;

  constructor(
    element: PendingElement,
    layout: Layout,
    owner: object,
    private readonly memory: Memory,
  ) {
    super(element, layout, owner);
    this.fresh = new ElementBuilder(element, layout, owner);
    this.fresh.isCrowded = true;
  }

  /** A field that was absent stays so while it has its initial value. */
  override leavesOut({ key }: Field, value: unknown): boolean {
    const { initial } = this.memory;
    return initial.has(key) && Object.is(initial.get(key), snapshot(value));
  }

  override single(slot: Slot, item: unknown): void {
    const claim = this.memory.claims.get(slot.key)?.[0];
    if (!claim || !this.inherit(claim, slot, item)) this.memory.additions.push(() => this.fresh.single(slot, item));
  }

  override list(slot: Slot, given: Iterable<unknown> | AsyncIterable<unknown>): void {
    const { source, elements, additions } = this.memory;
    const claims = this.memory.claims.get(slot.key);
    if (claims === undefined || !(Symbol.iterator in given)) {
      // A wrapper that the document lacked is not added for a list that is still empty.
      if (slot.hasEmptyWrapper && !slot.isCounted && Array.isArray(given) && given.length === 0) return;
      additions.push(() => this.fresh.list(slot, given));
      return;
    }
    const items = slot.field.shape === 'map' ? withOldEntries(slot, claims, given as unknown[]) : [...given];
    checkItems(slot.field, items);
    if (items.length === 0 && slot.hasEmptyWrapper) additions.push(() => this.fresh.list(slot, items));
    const paired = pairItems(claims, items, (claim) => elements.unboundPartOf(claim));
    const [first] = claims;
    if (claims.some(({ part }) => part === 'attribute') || (first.element === source && first.part === 'content')) {
      this.attributeList(slot, claims, paired);
      return;
    }
    for (const each of paired) if (each.origin && !this.inherit(each.origin, slot, each.item)) each.origin = undefined;
    const node = ({ item, origin }: Paired): PendingNode =>
      origin?.part === 'content'
        ? (elements.child(origin.element, true) as PendingNode)
        : nodeFor(slot, item, this.owner);
    const seats = (elements.tags.isExact ? seatMovedItems : seatItems)(claims, paired);
    for (const [claim, seated] of seats) elements.seats.set(claim, () => seated.map(node));
  }

  /** Attributes cannot move, so values that keep their order keep their elements, and others take them in turn. */
  private attributeList(slot: Slot, claims: readonly Claim[], paired: readonly Paired[]): void {
    const staying = new Set(paired.map(({ origin }) => origin));
    const kept = staying.has(undefined) ? claims : claims.filter((claim) => staying.has(claim));
    for (const [index, claim] of kept.slice(0, paired.length).entries()) this.inherit(claim, slot, paired[index].item);
    const rest = paired.slice(kept.length).map(({ item }) => item);
    if (rest.length > 0) this.memory.additions.push(() => this.fresh.list(slot, rest, false));
  }

  /** Writes an item where a value was read, unless it is of another case. */
  private inherit(claim: Claim, slot: Slot, item: unknown): boolean {
    if (claim.part === 'run' || isMixedText(slot.field, item)) return claim.part === 'run' && typeof item === 'string';
    const { name } = claim.choice;
    const isSame = item === claim.value && !slot.field.options.named;
    const target = (isSame && slot.targets.find(({ choice }) => choice.name === name)) || targetFor(slot, item, name);
    const isRenamed = slot.field.options.key === NAME_KEY && !isSame;
    if (target.choice.name !== name || isRenamed) return false;
    this.memory.elements.heirs.set(claim, { target, item, owner: this.owner });
    return true;
  }
}
