import { quote } from '../errors/xml-error.js';
import type { AttributeDeclaration } from './attribute-table.js';
import { Abandoned, Cursor } from './cursor.js';
import type { XmlDoctype } from './doctype.js';
import type { Entities } from './entities.js';
import { NO_EXTERNAL_ID, readExternalId } from './external-id.js';
import type { DtdHost } from './host.js';
import { InternalSubset } from './internal-subset.js';

export type { AttributeDeclaration };

/** What a DOCTYPE tells the caller, and what it tells the tokenizer. */
export interface Dtd {
  /** A document without one may still have the declarations of the option `dtd`. */
  readonly doctype: XmlDoctype | undefined;
  /** By the names of element and attribute as they are written. Holds only the declarations that have an effect. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, AttributeDeclaration>>;
  /** What only the pull reader has a use for. */
  readonly subset: Pick<InternalSubset, 'attributes' | 'declarations'>;
}

/**
 * Checks a DOCTYPE and declares its entities into `entities`. The text runs from `<!DOCTYPE` to the closing `>`, or to
 * the end of the input if there is none. Its line ends are normalised and its characters checked already.
 */
export function readDoctype(text: string, entities: Entities, host: DtdHost): Dtd & { readonly doctype: XmlDoctype } {
  return new DoctypeReader(new Cursor(text, host), entities).read();
}

/** What the option `dtd` gives a document that has no DOCTYPE. */
export function withoutDoctype(entities: Entities, { externalDtd }: DtdHost): Dtd {
  const subset = new InternalSubset(entities);
  externalDtd?.declareAfter(subset);
  return { doctype: undefined, attributes: subset.attributes.effective, subset };
}

const KEYWORD = '<!DOCTYPE';

class DoctypeReader {
  private readonly subset: InternalSubset;
  private name = '';
  private externalId = NO_EXTERNAL_ID;
  private internalSubset: string | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly entities: Entities,
  ) {
    this.subset = new InternalSubset(entities);
  }

  read(): Dtd & { readonly doctype: XmlDoctype } {
    try {
      this.doctypeDeclaration();
    } catch (thrown) {
      if (!(thrown instanceof Abandoned)) throw thrown;
    }
    const { name, externalId, internalSubset, subset } = this;
    this.cursor.host.externalDtd?.declareAfter(subset);
    const { generalEntities: entities, instructions, comments } = subset;
    const notations = [...subset.notations.values()];
    return {
      doctype: { name, ...externalId, internalSubset, entities, notations, instructions, comments },
      attributes: subset.attributes.effective,
      subset,
    };
  }

  /** doctypedecl, XML §2.8. */
  private doctypeDeclaration(): void {
    const { cursor } = this;
    this.keyword();
    cursor.space(KEYWORD);
    this.name = cursor.qualifiedName("the root element's name");
    cursor.skipSpace();
    const externalId = readExternalId(cursor, 'doctype');
    if (externalId) {
      this.externalId = externalId;
      const unread = `the external DTD ${quote(externalId.systemId ?? externalId.publicId ?? '', 200)}`;
      this.entities.allowUndeclared(cursor.host.externalDtd ? undefined : unread);
      cursor.skipSpace();
    }
    if (cursor.take('[')) this.bracketedSubset();
    else if (!cursor.sees('>')) cursor.expected(externalId ? '"[" or ">"' : 'SYSTEM, PUBLIC, "[" or ">"');
    cursor.close('the declaration');
    if (!cursor.atEnd) cursor.expected('nothing after the closing ">"');
  }

  private keyword(): void {
    const { cursor } = this;
    if (cursor.take(KEYWORD)) return;
    const written = cursor.text.slice(0, KEYWORD.length);
    if (written.toUpperCase() !== KEYWORD) cursor.expected(`"${KEYWORD}"`);
    const reason = `Expected "${KEYWORD}" in capitals, but found ${quote(written)}.`;
    cursor.report({ code: 'invalid-doctype', reason, repair: 'It is read as a DOCTYPE.' });
    cursor.take(written);
  }

  private bracketedSubset(): void {
    const { cursor } = this;
    const start = cursor.position;
    // If recovery gives up halfway, the caller still gets all of the text.
    const bracket = cursor.text.lastIndexOf(']');
    this.internalSubset = cursor.text.slice(start, bracket < start ? undefined : bracket);
    this.subset.read(cursor);
    cursor.take(']');
  }
}
