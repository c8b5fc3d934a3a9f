import type { ContentState, ElementDeclaration, Term } from '../model/declarations.js';
import { NameMap, type XmlName } from '../names.js';
import type { Position } from './positions.js';

/** Each number of a state has the bits of this many members, and stays a small integer. */
const BITS = 30;

/** Documents use few of the orders that an `all` allows, so the first states to be reached are kept for the next time. */
const MOST_KEPT = 256;

interface Member extends XmlName {
  readonly declaration: ElementDeclaration;
  readonly number: number;
  readonly word: number;
  readonly bit: number;
  readonly max: number;
}

interface AllGroup {
  readonly members: NameMap<Member>;
  readonly required: readonly Member[];
  readonly isOptional: boolean;
  /** How many more states it may keep. */
  room: number;
}

/** The state before the first child, in an `all` of these elements. */
export function startUnordered(positions: readonly Position[], isOptional: boolean): ContentState {
  const members = new NameMap<Member>();
  const required: Member[] = [];
  let count = 0;
  positions.forEach(({ elements, min, max }, index) => {
    for (const declaration of elements) {
      const { namespace, localName } = declaration;
      const member = {
        namespace,
        localName,
        declaration,
        number: count++,
        word: Math.floor(index / BITS),
        bit: 1 << (index % BITS),
        max,
      };
      members.set(member);
      if (min > 0) required.push(member);
    }
  });
  const seen = Array.from({ length: Math.ceil(positions.length / BITS) }, () => 0);
  return new UnorderedState({ members, required, isOptional, room: MOST_KEPT }, seen, undefined);
}

class UnorderedState implements ContentState {
  readonly wildcard = undefined;
  /** By member, the states that children have led to, as far as the group keeps them. */
  private readonly after: (UnorderedState | undefined)[] = [];

  constructor(
    private readonly group: AllGroup,
    private readonly seen: readonly number[],
    readonly declaration: ElementDeclaration | undefined,
  ) {}

  next(namespace: string, localName: string): ContentState | undefined {
    const member = this.group.members.get(namespace, localName);
    if (member === undefined || !this.allows(member)) return undefined;
    const known = this.after[member.number];
    if (known !== undefined) return known;
    const seen = this.seen.slice();
    seen[member.word] |= member.bit;
    const state = new UnorderedState(this.group, seen, member.declaration);
    if (this.group.room > 0) {
      this.group.room--;
      this.after[member.number] = state;
    }
    return state;
  }

  canEnd(): boolean {
    const { required, isOptional } = this.group;
    return required.every((member) => this.has(member)) || (isOptional && this.seen.every((bits) => bits === 0));
  }

  expected(): Term[] {
    return this.group.members.values().flatMap((member) => (this.allows(member) ? member.declaration : []));
  }

  needed(): Term[][] {
    const missing = this.group.required.filter((member) => !this.has(member));
    const heads = missing.filter(({ word, bit }, at) => missing[at - 1]?.bit !== bit || missing[at - 1].word !== word);
    return heads.map((head) =>
      missing.flatMap(({ word, bit, declaration }) => (word === head.word && bit === head.bit ? declaration : [])),
    );
  }

  exceeded(namespace: string, localName: string): number | undefined {
    return this.group.members.get(namespace, localName)?.max;
  }

  recover(namespace: string, localName: string): ContentState {
    return new UnorderedState(this.group, this.seen, this.group.members.get(namespace, localName)?.declaration);
  }

  private has({ word, bit }: Member): boolean {
    return (this.seen[word] & bit) !== 0;
  }

  private allows(member: Member): boolean {
    return member.max > 1 || !this.has(member);
  }
}
