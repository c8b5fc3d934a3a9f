import { quote, XmlError } from '../errors/xml-error.js';
import { resolveLimits } from '../limits.js';
import { Cursor } from './cursor.js';
import type { XmlEntityDeclaration } from './doctype.js';
import { Entities } from './entities.js';
import { readEntityDeclaration } from './entity-declaration.js';
import type { DtdHost } from './host.js';
import { InternalSubset } from './internal-subset.js';

/** Gives the text of a file that a DTD includes. */
export type Include = (systemId: string, publicId: string | undefined) => string | undefined;

const PARAMETER = /%([^\s%;<>"'&]+);/g;
const LITERAL_OR_PARAMETER = /"[^"]*"|'[^']*'|%([^\s%;<>"'&]+);/g;
const ENTITY_VALUE = /^(<!ENTITY\s+(?:%\s+)?[^\s"']+\s+)("[^"]*"|'[^']*')/;
const SECTION_EDGE = /<!\[|]]>/g;
const DECLARATION_PART = /"[^"]*"|'[^']*'|>/g;

/** What parameter entities may add in all. The largest DTDs in use need a few million characters. */
const MOST_EXPANDED = 64 << 20;
const DEEPEST = 100;

/** The host for reading declarations apart from any document. */
export function standInHost(fail: (reason: string) => never): DtdHost {
  const report: DtdHost['fail'] = ({ reason }) => fail(reason);
  const limits = resolveLimits(undefined);
  return {
    version: '1.0',
    standalone: false,
    namespaces: false,
    limits,
    defined: undefined,
    bytesRead: () => 0,
    report,
    fail: report,
  };
}

/**
 * Reads an external subset (XML §2.8), which unlike an internal one has conditional sections, and parameter entities
 * inside declarations. It gives the declarations that affect a document, in the grammar of an internal subset.
 */
export class ExternalSubset {
  private readonly parameters = new Map<string, Partial<XmlEntityDeclaration>>();
  private readonly host = standInHost((reason) => this.fail(reason));
  private readonly checker = new InternalSubset(new Entities(this.host));
  private readonly openParameters: string[] = [];
  private declarations = '';
  private expanded = 0;
  /** Where the declaration or the reference that is being read starts in the DTD's own text. */
  private offset = 0;

  /** `overrides` are the parameter entities of a document's internal subset, which come first and so win. */
  constructor(
    private readonly text: string,
    private readonly include: Include | undefined,
    overrides: ReadonlyMap<string, { readonly text: string } | undefined>,
  ) {
    for (const [name, entity] of overrides) if (entity) this.parameters.set(name, { value: entity.text });
  }

  read(): string {
    this.subsetDeclarations(this.text);
    return this.declarations;
  }

  /** extSubsetDecl, XML §2.8. */
  private subsetDeclarations(text: string): void {
    const cursor = new Cursor(text, this.host);
    let openSections = 0;
    for (cursor.skipSpace(); !cursor.atEnd; cursor.skipSpace()) {
      if (this.openParameters.length === 0) this.offset = cursor.position;
      if (cursor.take('<!--')) cursor.until('-->', 'the comment');
      else if (cursor.take('<?')) cursor.until('?>', 'the instruction');
      else if (cursor.take('<![')) openSections += this.conditionalSection(cursor) ? 1 : 0;
      else if (cursor.sees('<!')) this.markupDeclaration(cursor);
      else if (openSections > 0 && cursor.take(']]>')) openSections--;
      else if (cursor.take('%'))
        this.expand(cursor.until(';', 'the reference'), (inner) => this.subsetDeclarations(inner));
      else this.fail(`Expected a declaration, but found ${quote(text.slice(cursor.position, cursor.position + 24))}.`);
    }
    if (openSections > 0) this.fail('Expected "]]>" to end a conditional section.');
  }

  /** conditionalSect, XML §3.4, after its `<![`. Tells whether it is included. If not, it is passed over. */
  private conditionalSection(cursor: Cursor): boolean {
    const keyword = this.outsideLiterals(cursor.until('[', "the section's keyword")).trim();
    if (keyword === 'INCLUDE') return true;
    if (keyword !== 'IGNORE') this.fail(`Expected INCLUDE or IGNORE, but found ${quote(keyword)}.`);
    for (let depth = 1; depth > 0; ) depth += this.next(SECTION_EDGE, cursor, '"]]>"') === '<![' ? 1 : -1;
    return false;
  }

  private markupDeclaration(cursor: Cursor): void {
    const start = cursor.position;
    while (this.next(DECLARATION_PART, cursor, '">"') !== '>');
    const written = cursor.text.slice(start, cursor.position);
    if (written.startsWith('<!ELEMENT') || written.startsWith('<!NOTATION')) return;
    const declaration = this.outsideLiterals(written).replace(
      ENTITY_VALUE,
      (_, head, literal) => `${head}"${this.insideLiteral(literal.slice(1, -1))}"`,
    );
    if (/^<!ENTITY\s+%/.test(declaration)) {
      const { entity } = readEntityDeclaration(new Cursor(declaration.slice('<!ENTITY'.length), this.host));
      if (!this.parameters.has(entity.name)) this.parameters.set(entity.name, entity);
    } else {
      this.checker.read(new Cursor(`${declaration}]`, this.host));
      this.declarations += declaration;
    }
  }

  /** Included as PE, XML §4.4.8. */
  private outsideLiterals(text: string): string {
    return text.replace(LITERAL_OR_PARAMETER, (literal, name) =>
      name === undefined ? literal : this.expand(name, (inner) => ` ${this.outsideLiterals(inner)} `),
    );
  }

  /** Included in Literal, XML §4.4.5. */
  private insideLiteral(text: string): string {
    const expanded = text.replace(PARAMETER, (_, name) => this.expand(name, (inner) => this.insideLiteral(inner)));
    return expanded.replaceAll('"', '&#34;').replaceAll('%', '&#37;');
  }

  private expand<Result>(name: string, use: (replacement: string) => Result): Result {
    const { value, systemId = '', publicId } = this.parameters.get(name) ?? this.fail(`%${name}; is not declared.`);
    const text = value ?? this.include?.(systemId, publicId);
    if (text === undefined)
      this.fail(`%${name}; is the file ${quote(systemId, 200)}.`, 'Give its text with the option include.');
    if (this.openParameters.includes(name)) this.fail(`%${name}; refers to itself.`);
    this.expanded += text.length + 64;
    if (this.openParameters.push(name) > DEEPEST || this.expanded > MOST_EXPANDED)
      this.fail('Its parameter entities expand too far.');
    const result = use(text);
    this.openParameters.pop();
    return result;
  }

  private next(pattern: RegExp, cursor: Cursor, expected: string): string {
    pattern.lastIndex = cursor.position;
    const [found] = pattern.exec(cursor.text) ?? this.fail(`Expected ${expected}, but the text ends.`);
    cursor.position = pattern.lastIndex;
    return found;
  }

  private fail(problem: string, advice?: string): never {
    const lines = this.text.slice(0, this.offset).split('\n');
    const inside = this.openParameters.length > 0 ? `, in %${this.openParameters.at(-1)};` : '';
    const where = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}${inside}`;
    throw new XmlError('invalid-doctype', `The external DTD cannot be read at ${where}: ${problem}`, { advice });
  }
}
