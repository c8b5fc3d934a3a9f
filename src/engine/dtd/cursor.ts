import type { Fault } from '../errors/fault.js';
import { quote } from '../errors/xml-error.js';
import { limitFault } from '../limits.js';
import { isName, isNcName, isSpace } from '../syntax/characters.js';
import type { DtdHost } from './host.js';
import { isTooLong } from './references.js';

/** Is thrown to give up the rest of a DOCTYPE, once recovery has been told why. */
export class Abandoned extends Error {}

/** The text between a pair of quotes, and the position at which it starts. */
export interface Literal {
  readonly text: string;
  readonly start: number;
}

// In a DTD a name always ends at an ASCII delimiter, so it can be cut out roughly, measured, and only then checked.
const WORD = /[-.:\w\x80-\uffff]*/y;

/** Reads the tokens of a DOCTYPE, or of a parameter entity's replacement text. */
export class Cursor {
  position = 0;

  /** For a parameter entity, `origin` has its name and the offset in the DOCTYPE of the outermost reference. */
  constructor(
    readonly text: string,
    readonly host: DtdHost,
    readonly origin?: { readonly name: string; readonly offset: number },
  ) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  /** The offset in the DOCTYPE that stands for a position in this text. */
  offset(position = this.position): number {
    return this.origin?.offset ?? position;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  take(token: string): boolean {
    const seen = this.sees(token);
    if (seen) this.position += token.length;
    return seen;
  }

  /** Takes the next word, if it is one of these. */
  keyword(...keywords: string[]): string | undefined {
    const word = this.word();
    return keywords.includes(word) && this.take(word) ? word : undefined;
  }

  /** S?, XML §2.3. Says whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    while (isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.position > start;
  }

  space(after: string): void {
    if (!this.skipSpace()) this.expected(`white space after ${after}`);
  }

  /** S? '>', which ends every declaration. */
  close(declaration: string): void {
    this.skipSpace();
    if (!this.take('>')) this.expected(`">" to end ${declaration}`);
  }

  /** The text up to a delimiter, which is taken too. */
  until(delimiter: string, what: string): string {
    const start = this.position;
    const end = this.text.indexOf(delimiter, start);
    if (end < 0) this.unfinished(`${delimiter === '"' ? `'"'` : `"${delimiter}"`} to end ${what}`);
    this.position = end + delimiter.length;
    return this.text.slice(start, end);
  }

  literal(what: string): Literal {
    if (!this.atQuote) this.expected(`${what} in quotes`);
    const mark = this.text.charAt(this.position++);
    return { start: this.position, text: this.until(mark, what) };
  }

  /** Nmtoken, XML §2.3: what would be a name if it had a letter before it. */
  nameToken(what: string): string {
    const word = this.boundedWord();
    if (word === '' || !isName(`a${word}`)) this.expected(what);
    this.position += word.length;
    return word;
  }

  /** The name of an element or an attribute: QName, Namespaces §4. */
  qualifiedName(what: string): string {
    const name = this.name(what);
    const colon = name.indexOf(':');
    if (colon === 0 || (colon > 0 && !isNcName(name.slice(colon + 1)))) {
      this.misplacedColon(name, 'may have only one colon, between a prefix and a local name');
    }
    return name;
  }

  /** The name of an entity, a notation or an instruction: NCName, Namespaces §7. */
  plainName(what: string): string {
    const name = this.name(what);
    if (name.includes(':')) this.misplacedColon(name, 'cannot have a colon');
    return name;
  }

  report(fault: Fault, position = this.position): void {
    const reason = this.origin ? `In the parameter entity %${this.origin.name};: ${fault.reason}` : fault.reason;
    this.host.report({ ...fault, reason }, this.offset(position));
  }

  /** Reports a fault after which there is no telling where the next declaration starts. */
  abandon(reason: string, position = this.position): never {
    const repair = 'The declarations before it are kept, and the rest of the DOCTYPE is passed over.';
    this.report({ code: 'invalid-doctype', reason, repair }, position);
    throw new Abandoned();
  }

  expected(what: string): never {
    if (this.atEnd) this.unfinished(what);
    const found = this.word() || this.text.charAt(this.position);
    // WFC PEs in Internal Subset, XML §2.8.
    const hint =
      found === '%' ? ' In the internal subset, parameter entities can be used only between declarations.' : '';
    return this.abandon(`The DOCTYPE is malformed: expected ${what}, but found ${quote(found)}.${hint}`);
  }

  private unfinished(what: string): never {
    // WFC PE Between Declarations, XML §2.8.
    if (this.origin) this.abandon(`Expected ${what}, but the entity ends. It must hold whole declarations.`);
    const reason = `Expected ${what}, but the DOCTYPE ends. Look for a missing quote, "]" or ">".`;
    this.report({ code: 'truncated', reason, repair: 'The declarations before it are kept.' });
    throw new Abandoned();
  }

  /** Name, XML §2.3. */
  private name(what: string): string {
    const word = this.boundedWord();
    if (!isName(word)) this.expected(what);
    this.position += word.length;
    return word;
  }

  private misplacedColon(name: string, rule: string): void {
    if (!this.host.namespaces) return;
    const reason = `With namespaces, the name ${quote(name)} ${rule}. Rename it.`;
    const advice = 'To read names as they are written, set namespaces: false.';
    this.report(
      { code: 'invalid-name', reason, advice, repair: 'The name is kept as written.' },
      this.position - name.length,
    );
  }

  private boundedWord(): string {
    const word = this.word();
    if (isTooLong(word, this.host.limits)) this.host.fail(limitFault(this.host.limits, 'nameLength'), this.offset());
    return word;
  }

  private word(): string {
    WORD.lastIndex = this.position;
    return WORD.exec(this.text)?.[0] ?? '';
  }
}
