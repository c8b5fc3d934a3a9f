import { quote } from '../errors/xml-error.js';
import { checkAttributeValue, readAttributeList } from './attribute-list.js';
import { AttributeTable } from './attribute-table.js';
import { AttributeValue } from './attribute-value.js';
import { Cursor } from './cursor.js';
import type { MarkupDeclaration } from './declarations.js';
import type { XmlDoctypeInstruction, XmlEntityDeclaration, XmlNotationDeclaration } from './doctype.js';
import { readElementDeclaration } from './element-declaration.js';
import type { Entities } from './entities.js';
import { type MarkupEntity, utf8Size } from './entity.js';
import { readEntityDeclaration, readNotationDeclaration } from './entity-declaration.js';
import { Forecast, PARAMETER_REFERENCES } from './forecast.js';

/** Reads the declarations between a DOCTYPE's brackets, and holds what they declare. */
export class InternalSubset {
  readonly generalEntities: XmlEntityDeclaration[] = [];
  readonly notations = new Map<string, XmlNotationDeclaration>();
  readonly instructions: XmlDoctypeInstruction[] = [];
  readonly comments: string[] = [];
  /** Every piece of markup in order, with its offset in the DOCTYPE. */
  readonly declarations: [offset: number, declaration: MarkupDeclaration][] = [];
  /** The offset of the markup that is being read. */
  private start = 0;
  /** An external one is `undefined`. */
  readonly parameters = new Map<string, MarkupEntity | undefined>();
  private readonly forecast = new Forecast(PARAMETER_REFERENCES, (name) => this.parameters.get(name));
  /** A cursor for each parameter entity that is being read, the innermost last. */
  private readonly included: Cursor[] = [];
  /** An unread parameter entity may hold declarations that win over later ones, so those do not count (XML §5.1). */
  private skipping = false;

  constructor(
    readonly entities: Entities,
    readonly attributes = new AttributeTable(),
  ) {}

  /** intSubset, XML §2.8, up to the closing bracket. */
  read(doctype: Cursor): void {
    try {
      for (;;) {
        const cursor = this.included.at(-1) ?? doctype;
        cursor.skipSpace();
        if (cursor === doctype && cursor.sees(']')) return;
        if (cursor !== doctype && cursor.atEnd) this.leaveParameter();
        else if (cursor.sees('%')) this.parameterReference(cursor);
        else this.markupDeclaration(cursor);
      }
    } finally {
      while (this.included.length > 0) this.leaveParameter();
      this.entities.referenceOffset = undefined;
    }
  }

  /** PEReference, XML §4.1. That it is declared is only a validity constraint. */
  private parameterReference(cursor: Cursor): void {
    const offset = cursor.offset();
    cursor.take('%');
    const name = cursor.plainName('a parameter entity\'s name after "%"');
    if (!cursor.take(';')) cursor.expected('";" after the parameter entity\'s name');
    const entity = this.parameters.get(name);
    if (entity === undefined) {
      this.skipping = !cursor.host.standalone;
      this.entities.allowUndeclared(`${this.skipping ? 'all from ' : ''}the parameter entity %${name};`);
      return;
    }
    this.entities.allowUndeclared();
    this.entities.referenceOffset = offset;
    this.entities.enterParameter(entity, this.forecast);
    this.included.push(new Cursor(entity.text, cursor.host, { name, offset }));
  }

  private leaveParameter(): void {
    this.included.pop();
    this.entities.leaveParameter();
  }

  /** markupdecl, XML §2.8. */
  private markupDeclaration(cursor: Cursor): void {
    this.start = cursor.offset();
    if (cursor.take('<!--')) this.comment(cursor);
    else if (cursor.take('<?')) this.instruction(cursor);
    else if (cursor.take('<!ELEMENT')) this.record({ kind: 'element', ...readElementDeclaration(cursor) });
    else if (cursor.take('<!ATTLIST')) this.attributeList(cursor);
    else if (cursor.take('<!ENTITY')) this.entity(cursor);
    else if (cursor.take('<!NOTATION')) this.notation(cursor);
    else if (cursor.sees('<![')) cursor.abandon('The internal subset cannot hold a conditional or CDATA section.');
    else if (cursor.take('<!')) cursor.expected('ELEMENT, ATTLIST, ENTITY, NOTATION or "--" after "<!"');
    else cursor.expected(cursor.origin ? 'a declaration' : 'a declaration or "]"');
  }

  /** Comment, XML §2.5. */
  private comment(cursor: Cursor): void {
    const start = cursor.position;
    const text = cursor.until('-->', 'the comment');
    const hyphens = `${text}-`.indexOf('--');
    if (hyphens >= 0) {
      const reason = 'A comment cannot hold "--". Put a space between the hyphens.';
      cursor.report({ code: 'invalid-markup', reason, repair: 'The comment runs on to "-->".' }, start + hyphens);
    }
    this.comments.push(text);
    this.record({ kind: 'comment', text });
  }

  /** PI, XML §2.6. */
  private instruction(cursor: Cursor): void {
    const start = cursor.position;
    const target = cursor.plainName("an instruction's target");
    if (!cursor.sees('?>')) cursor.space("the instruction's target");
    const data = cursor.until('?>', 'the instruction');
    if (target.toLowerCase() === 'xml') {
      const reason = `The target ${quote(target)} is reserved for the XML declaration, at the start of the document.`;
      cursor.report({ code: 'invalid-declaration', reason, repair: 'The instruction is passed over.' }, start);
      return;
    }
    this.instructions.push({ target, data });
    this.record({ kind: 'instruction', target, data });
  }

  private attributeList(cursor: Cursor): void {
    for (const [definition, literal] of readAttributeList(cursor)) {
      this.record({ kind: 'attribute', ...definition });
      if (this.skipping) {
        if (literal) checkAttributeValue(cursor, literal);
        continue;
      }
      this.entities.referenceOffset = cursor.offset(literal?.start);
      const value = literal && new AttributeValue(this.entities, cursor.host).ofLiteral(literal.text);
      this.attributes.declare(definition.element, definition.name, definition.type, value);
    }
  }

  private entity(cursor: Cursor): void {
    const { isParameter, entity } = readEntityDeclaration(cursor);
    this.record({ kind: isParameter ? 'parameter-entity' : 'entity', ...entity });
    if (this.skipping) return;
    const { name, value: text } = entity;
    if (!isParameter) {
      if (this.entities.declare(entity)) this.generalEntities.push(entity);
    } else if (!this.parameters.has(name)) {
      this.parameters.set(name, text === undefined ? undefined : { kind: 'markup', name, text, size: utf8Size(text) });
    }
  }

  private notation(cursor: Cursor): void {
    const notation = readNotationDeclaration(cursor);
    if (!this.notations.has(notation.name)) this.notations.set(notation.name, notation);
    this.record({ kind: 'notation', ...notation });
  }

  private record(declaration: MarkupDeclaration): void {
    this.declarations.push([this.start, declaration]);
  }
}
