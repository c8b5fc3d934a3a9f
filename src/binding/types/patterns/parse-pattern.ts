import { XmlError } from '../../../engine/index.js';
import { NAME, NMTOKEN } from '../../../engine/internal.js';
import { blockRanges } from './unicode-blocks.js';

/** A regular expression as a tree. A set is one character, as source for a JavaScript expression with the `v` flag. */
export type PatternNode =
  | { readonly kind: 'set'; readonly source: string }
  | { readonly kind: 'choice' | 'sequence'; readonly items: readonly PatternNode[] }
  | { readonly kind: 'repeat'; readonly item: PatternNode; readonly min: number; readonly max: number };

const DEEPEST = 200;
const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfons]?)$/;

/** Parses a regular expression of XML Schema (Part 2, appendix F), whose productions name the methods. */
export function parsePattern(pattern: string): PatternNode {
  return new PatternParser(pattern).whole();
}

class PatternParser {
  private at = 0;
  private depth = 0;

  constructor(private readonly pattern: string) {}

  whole(): PatternNode {
    const node = this.regExp();
    if (this.at < this.pattern.length) this.fail('a ")" closes nothing');
    return node;
  }

  private regExp(): PatternNode {
    const items = [this.branch()];
    while (this.take(/\|/y)) items.push(this.branch());
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  private branch(): PatternNode {
    const items: PatternNode[] = [];
    while (!this.take(/(?=[|)]|$)/y)) items.push(this.piece());
    return items.length === 1 ? items[0] : { kind: 'sequence', items };
  }

  /** Schemas made for other engines have lazy quantifiers, which change nothing when the whole text must match. */
  private piece(): PatternNode {
    const item = this.atom();
    const quantifier = this.take(/(?:([?*+])|\{(\d+)(?:,(\d*))?\})\??/y);
    if (!quantifier) return this.take(/\{/y) ? this.fail('a count is not {n}, {n,} or {n,m}') : item;
    const [, sign, least, most = least] = quantifier;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : most ? Number(most) : Infinity;
    return min > max ? this.fail('a count runs backwards') : { kind: 'repeat', item, min, max };
  }

  private atom(): PatternNode {
    if (this.take(/\((?:\?:)?/y)) {
      const group = this.nested(() => this.regExp());
      return this.take(/\)/y) ? group : this.fail('a "(" is not closed');
    }
    if (this.take(/[?*+]/y)) this.fail('a quantifier follows nothing');
    if (this.take(/\./y)) return { kind: 'set', source: '[^\\n\\r]' };
    return {
      kind: 'set',
      source: this.take(/\[/y) ? this.charGroup() : (this.classEscape() ?? literal(this.character())),
    };
  }

  /** What follows a `[`, up to and with its `]`. */
  private charGroup(): string {
    let group = this.take(/\^/y) ? '[^' : '[';
    if (this.take(/\]/y)) this.fail('a class is empty');
    do group += this.classEscape() ?? this.charRange();
    while (!this.take(/(?=\]|-\[)/y));
    const source = this.take(/-\[/y) ? `[${group}]--${this.nested(() => this.charGroup())}]` : `${group}]`;
    return this.take(/\]/y) ? source : this.fail('a subtraction is not last in its class');
  }

  /** A hyphen that cannot make a range stands for itself. */
  private charRange(): string {
    const first = this.character();
    if (!this.take(/-(?![[\]]|-\[|\\[sSiIcCdDwWpP])/y)) return literal(first);
    const last = this.character();
    return first > last ? this.fail('a range runs backwards') : `${literal(first)}-${literal(last)}`;
  }

  /** Any punctuation may be escaped, though XML Schema lists only what is special: `\/` is common, and clear. */
  private character(): number {
    const match = this.take(/\\([nrt])|\\([^A-Za-z0-9])|([^\\])/uy);
    if (!match) this.fail(this.at < this.pattern.length ? 'an escape is unknown' : 'a "[" is not closed');
    return (match[1] ? '\n\r\t'['nrt'.indexOf(match[1])] : (match[2] ?? match[3])).codePointAt(0) as number;
  }

  private classEscape(): string | undefined {
    const match = this.take(/\\(?:([sSiIcCdDwW])|([pP])\{([^}]*)\})/y);
    if (!match) return undefined;
    const letter = match[1] ?? match[2];
    const set = match[1] ? multiCharEscape(letter.toLowerCase()) : this.property(match[3]);
    return letter < 'a' ? `[^${set}]` : set;
  }

  private property(name: string): string {
    if (CATEGORY.test(name)) return `\\p{${name}}`;
    const ranges = name.startsWith('Is') && blockRanges(name.slice(2));
    return ranges ? `[${ranges}]` : this.fail(`"${name}" is no Unicode category or block`);
  }

  private nested<T>(production: () => T): T {
    if (++this.depth > DEEPEST) this.fail(`brackets are nested more than ${DEEPEST} deep`);
    const result = production();
    this.depth--;
    return result;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private fail(problem: string): never {
    throw new XmlError(
      'invalid-model',
      `The pattern ${this.pattern} is no regular expression of XML Schema: near character ${Math.min(this.at + 1, this.pattern.length)}, ${problem}.`,
    );
  }
}

function multiCharEscape(letter: string): string {
  if (letter === 's') return '[ \\t\\n\\r]';
  // The Ethiopic digits were decimal ones in the Unicode of XML Schema 1.0, and other validators keep them.
  if (letter === 'd') return '[\\p{Nd}\\u1369-\\u1371]';
  if (letter === 'w') return '[^\\p{P}\\p{Z}\\p{C}]';
  // The first class of a Name is its start characters; that of an Nmtoken is all name characters.
  const production = letter === 'i' ? NAME : NMTOKEN;
  return production.slice(0, production.indexOf(']') + 1);
}

function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
