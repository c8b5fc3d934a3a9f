import { type Converter, listOf, type ParseContext, restrict, unionOf } from '../../binding/index.js';
import { attempt, isQName, parseRaw, Refusal } from '../../binding/internal.js';
import { messageOf } from '../../engine/internal.js';
import type { FacetsDefinition } from '../definition.js';
import { canonicalText } from './canonical-text.js';
import { UsualValues } from './usual-values.js';

/** A value as a schema writes it, with the namespaces that its prefixes have there. */
export interface Literal {
  readonly text: string;
  readonly context: ParseContext;
}

/** The types whose values mean something beyond themselves. */
export type Role = 'ID' | 'IDREF' | 'ENTITY';

/** A value of an atomic type. */
export interface Atom {
  readonly primitive: string;
  readonly role: Role | undefined;
  readonly value: unknown;
}

type Variety =
  | { readonly primitive: string; readonly role: Role | undefined }
  | { readonly item: TextType }
  | { readonly members: readonly TextType[] };

/** The texts of a simple type. The verdict is that of the converter which a generated class has for it. */
export class TextType {
  /** Whether a value may hold an ID, or a reference to one or to an entity. */
  readonly hasRole: boolean;
  /** The role of its values, if it is atomic. */
  readonly role: Role | undefined;
  /** Whether the same text may have different values in two parts of a document. */
  readonly hasQNames: boolean;

  /** @param takesAnything No text is refused, so none need be looked at. */
  constructor(
    private readonly converter: Converter<unknown>,
    private readonly variety: Variety,
    readonly takesAnything = false,
    readonly usual = UsualValues.NONE,
  ) {
    const parts = 'item' in variety ? [variety.item] : 'members' in variety ? variety.members : [];
    const { role, primitive } = 'primitive' in variety ? variety : { role: undefined, primitive: undefined };
    this.role = role;
    this.hasRole = role !== undefined || parts.some((part) => part.hasRole);
    this.hasQNames = primitive === 'QName' || primitive === 'NOTATION' || parts.some((part) => part.hasQNames);
  }

  static list(item: TextType): TextType {
    return new TextType(listOf(item.converter), { item });
  }

  static union(members: readonly TextType[]): TextType {
    const takesAnything = members.some((member) => member.takesAnything);
    return new TextType(unionOf(...members.map(({ converter }) => converter)), { members }, takesAnything);
  }

  restricted(definition: FacetsDefinition, enumeration: readonly Literal[] | undefined): TextType {
    const { limits, patterns } = definition;
    if (!limits && !patterns && !enumeration) return this;
    const facets = { ...limits, pattern: patterns, enumeration: enumeration?.map((literal) => this.listed(literal)) };
    return new TextType(restrict(this.converter, facets), this.variety, false, this.usual.restricted(definition));
  }

  /** Why the text is no value of the type, if it is none. */
  problem(text: string, context: ParseContext): string | undefined {
    const value = attempt(() => parseRaw(this.converter, text, context));
    return value instanceof Refusal ? messageOf(value.error) : undefined;
  }

  /** Visits the atomic values in a valid text. A long list is not held as a whole. */
  eachAtom(text: string, context: ParseContext, visit: (atom: Atom) => void): void {
    const { variety } = this;
    if ('item' in variety) {
      for (const [word] of text.matchAll(/[^ \t\r\n]+/g)) variety.item.eachAtom(word, context, visit);
    } else if ('members' in variety) {
      variety.members.find((member) => !member.problem(text, context))?.eachAtom(text, context, visit);
    } else {
      visit({ primitive: variety.primitive, role: variety.role, value: parseRaw(this.converter, text, context) });
    }
  }

  /** A string that two valid texts share if their values are equal, whatever their types (Datatypes §4.2.1). */
  valueKey(text: string, context: ParseContext): string {
    const keys: string[] = [];
    this.eachAtom(text, context, ({ primitive, value }) =>
      keys.push(`${primitive} ${canonicalText(primitive, value)}`),
    );
    return keys.join('\x01');
  }

  /** An enumerated value as `restrict` takes it. A QName's prefix means something in the schema alone. */
  private listed({ text, context }: Literal): unknown {
    const value = attempt(() => parseRaw(this.converter, text, context));
    return typeof value === 'string' || [value].flat().some(isQName) ? value : text;
  }
}
