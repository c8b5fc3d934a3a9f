import { XmlError } from '../../../engine/index.js';
import { type Encoding, Escaper, type Refuse } from '../../../engine/internal.js';

const refuse: Refuse = (code, reason) => {
  throw new XmlError(code, reason);
};

/** Spells what is new in a document, for its encoding and with its line ends. */
export class Speller {
  private readonly escapers: Readonly<Record<'"' | "'", Escaper>>;

  constructor(
    private readonly encoding: Encoding,
    private readonly newline: string,
  ) {
    this.escapers = { '"': new Escaper(encoding, '"', refuse), "'": new Escaper(encoding, "'", refuse) };
  }

  text(text: string, isCdata: boolean): string {
    const escaper = this.escapers['"'];
    return (isCdata ? escaper.cdata(text) : escaper.text(text)).replaceAll('\n', this.newline);
  }

  /** With its quotes. */
  attribute(value: string, quote: '"' | "'"): string {
    return quote + this.escapers[quote].attribute(value) + quote;
  }

  /** A name, a comment or an instruction, in which nothing can be escaped. */
  literal(markup: string): string {
    return this.escapers['"'].literal(markup, 'The markup').replaceAll('\n', this.newline);
  }

  /** Whether the text of another document can be copied into this one. */
  holds(text: string): boolean {
    const characters = this.encoding.highest > 0xffff ? [] : (text.match(/[^\0-\x7f]/gu) ?? []);
    return characters.every((character) => this.encoding.holds(character.codePointAt(0) as number));
  }
}
