import type { Wildcard } from '../definition.js';
import type { ContentState, ElementDeclaration, Term } from '../model/declarations.js';
import { NameMap, type XmlName } from '../names.js';
import { admits } from '../wildcards.js';
import { advanced, areReached, type Counter, type Counts, merged } from './counts.js';
import type { Link, Position } from './positions.js';

const NO_COUNTS: Counts = [];

/** A link, for one element that takes it. */
interface Move {
  readonly link: Link;
  readonly declaration: ElementDeclaration | undefined;
}

/** The moves for one name. */
interface NamedMoves extends XmlName {
  readonly moves: Move[];
  /** Where they lead, once that is known, if no counter has a say in it. */
  state: OrderedState | undefined;
}

/** What may follow one position. It is worked out when a document first gets there. */
class Followers {
  readonly links: readonly Link[];
  readonly isLast: boolean;
  readonly counters: readonly Counter[];
  readonly named = new NameMap<NamedMoves>();
  readonly wild: Move[];
  /** Documents repeat themselves, so the name that came last time is tried first. */
  last: NamedMoves | undefined = undefined;
  /** The namespace of the last child that only a wildcard could take, and the state after it. */
  wildNamespace: string | undefined = undefined;
  wildState: OrderedState | undefined = undefined;

  /** Without a position, it stands before the first child. */
  constructor(
    readonly model: OrderedModel,
    readonly position: Position | undefined,
  ) {
    const { root } = model;
    ({ links: this.links, isLast: this.isLast } = position?.exits() ?? {
      links: root.entries(0),
      isLast: root.isOptional,
    });
    this.counters = position?.counters ?? [];
    this.wild = this.links.filter(({ to }) => to.wildcard).map((link) => ({ link, declaration: undefined }));
    for (const link of this.links) {
      for (const declaration of link.to.elements) {
        const { namespace, localName } = declaration;
        const entry = this.named.get(namespace, localName) ?? { namespace, localName, moves: [], state: undefined };
        entry.moves.push({ link, declaration });
        this.named.set(entry);
      }
    }
  }

  movesFor(namespace: string, localName: string): readonly Move[] {
    const named = this.named.get(namespace, localName)?.moves ?? [];
    if (this.wild.length === 0) return named;
    return [...named, ...this.wild.filter(({ link }) => takes(link.to, namespace))];
  }
}

class OrderedModel {
  private readonly followers = new Map<Position, Followers>();

  constructor(readonly root: Position) {}

  after(position: Position): Followers {
    const followers = this.followers.get(position) ?? new Followers(this, position);
    this.followers.set(position, followers);
    return followers;
  }
}

/** One way to account for the children so far. */
interface Interpretation {
  readonly followers: Followers;
  readonly counts: Counts;
}

/** The state before the first child, in a model of sequences and choices. */
export function startOrdered(root: Position): ContentState {
  return new OrderedState([{ followers: new Followers(new OrderedModel(root), undefined), counts: NO_COUNTS }]);
}

/**
 * A state of a position automaton with counters. There is one interpretation, unless nested counts can be read in
 * several ways, the model is ambiguous, or a child was out of place.
 */
class OrderedState implements ContentState {
  /** The followers of the only interpretation, if it has no counts. Then moves always lead to the same states. */
  private readonly plain: Followers | undefined;

  constructor(
    private readonly ways: readonly Interpretation[],
    readonly declaration: ElementDeclaration | undefined = undefined,
    readonly wildcard: Wildcard | undefined = undefined,
  ) {
    this.plain = ways.length === 1 && ways[0].counts.length === 0 ? ways[0].followers : undefined;
  }

  next(namespace: string, localName: string): ContentState | undefined {
    const { plain } = this;
    if (plain === undefined) return this.step(namespace, localName);
    let named = plain.last;
    if (named === undefined || named.localName !== localName || named.namespace !== namespace) {
      named = plain.named.get(namespace, localName);
      if (named === undefined) return this.stepWild(plain, namespace, localName);
      plain.last = named;
    }
    named.state ??= this.step(namespace, localName);
    return named.state;
  }

  canEnd(): boolean {
    if (this.plain !== undefined) return this.plain.isLast;
    return this.ways.some(({ followers, counts }) => followers.isLast && areReached(followers.counters, counts, 0));
  }

  expected(): Term[] {
    return termsOf(this.openLinks());
  }

  needed(): Term[][] {
    const open = this.openLinks();
    const [{ followers, counts }] = this.ways;
    // What a counter still needs comes first. Otherwise it is what nothing lets a document pass by.
    const needed = areReached(followers.counters, counts, 0)
      ? open.filter(({ to }) => isUnavoidable(to, followers.position))
      : open.filter(({ repeats }) => repeats);
    return [termsOf(needed.length > 0 ? needed : open)];
  }

  exceeded(namespace: string, localName: string): number | undefined {
    const { position } = this.ways[0].followers;
    for (let outer = position?.parent; outer !== undefined; outer = outer.parent) if (outer.max > 1) return undefined;
    return position && declarationIn(position, namespace, localName) ? position.max : undefined;
  }

  /**
   * The child may be an extra one, so every way stays open. One that the model knows may also have come after missing
   * ones, and any other may be a misspelling of what was expected.
   */
  recover(namespace: string, localName: string): ContentState {
    const { model } = this.ways[0].followers;
    const known = model.root.terms().filter((position) => declarationIn(position, namespace, localName));
    const ways = [...this.ways];
    for (const position of known.length > 0 ? known : this.openLinks().map(({ to }) => to)) {
      if (ways.some(({ followers }) => followers.position === position)) continue;
      const counts = position.counters.flatMap(({ min, max }) => [1, max === Infinity ? min : max]);
      ways.push({ followers: model.after(position), counts });
    }
    return new OrderedState(ways, known[0] && declarationIn(known[0], namespace, localName));
  }

  private stepWild(plain: Followers, namespace: string, localName: string): OrderedState | undefined {
    if (plain.wildNamespace !== namespace) {
      plain.wildState = this.step(namespace, localName);
      plain.wildNamespace = namespace;
    }
    return plain.wildState;
  }

  private step(namespace: string, localName: string): OrderedState | undefined {
    const ways: Interpretation[] = [];
    let taken: Move | undefined;
    for (const way of this.ways) {
      for (const move of way.followers.movesFor(namespace, localName)) {
        const counts = countsAfter(way, move.link);
        if (counts === undefined) continue;
        if (taken?.declaration === undefined && (taken === undefined || move.declaration)) taken = move;
        addWay(ways, way.followers.model.after(move.link.to), counts);
      }
    }
    return taken && new OrderedState(ways, taken.declaration, taken.link.to.wildcard);
  }

  private openLinks(): Link[] {
    return this.ways.flatMap((way) => way.followers.links.filter((link) => countsAfter(way, link)));
  }
}

function countsAfter({ followers, counts }: Interpretation, link: Link): Counts | undefined {
  return areReached(followers.counters, counts, link.kept) ? advanced(counts, link, link.to.counters) : undefined;
}

function addWay(ways: Interpretation[], followers: Followers, counts: Counts): void {
  for (let at = 0; at < ways.length; at++) {
    const both = ways[at].followers === followers && merged(ways[at].counts, counts);
    if (!both) continue;
    ways.splice(at, 1);
    addWay(ways, followers, both);
    return;
  }
  ways.push({ followers, counts });
}

function takes({ wildcard }: Position, namespace: string): boolean {
  return wildcard !== undefined && admits(wildcard.namespaces, namespace);
}

function declarationIn({ elements }: Position, namespace: string, localName: string): ElementDeclaration | undefined {
  return elements.find((element) => element.localName === localName && element.namespace === namespace);
}

/** Whether a position lies ahead of `from`, and inside nothing optional that `from` has not entered. */
function isUnavoidable(position: Position, from: Position | undefined): boolean {
  const entered = new Set<Position>();
  for (let outer = from; outer !== undefined; outer = outer.parent) entered.add(outer);
  let inner: Position | undefined = position;
  while (inner !== undefined && !entered.has(inner) && !inner.isOptional) inner = inner.parent;
  return inner !== position && (inner === undefined || entered.has(inner));
}

function termsOf(links: readonly Link[]): Term[] {
  return [...new Set(links.flatMap(({ to }): readonly Term[] => (to.wildcard ? [to.wildcard] : to.elements)))];
}
