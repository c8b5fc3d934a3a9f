import type { ParseContext } from '../../binding/index.js';
import { type Attribute, type Document, quote } from '../../engine/internal.js';
import type { AttributeUse, ValueConstraint } from '../model/declarations.js';
import type { TextType } from '../model/text-type.js';
import { Ids } from './ids.js';
import type { Problems } from './problems.js';

/** Checks the values of elements and attributes. It is also the context in which their QNames are resolved. */
export class Values implements ParseContext {
  readonly user = undefined;
  private ids: Ids | undefined = undefined;

  constructor(
    private readonly document: Document,
    private readonly problems: Problems,
  ) {}

  namespaceOf(prefix: string): string | undefined {
    return this.document.scope.lookup(prefix);
  }

  /** Checks the text of the current element or of an attribute, and tells whether it is valid. */
  check(type: TextType, text: string, constraint: ValueConstraint | undefined, attribute?: Attribute): boolean {
    const problem =
      type.problem(text, this) ?? (constraint?.isFixed ? this.notFixed(type, text, constraint) : undefined);
    if (problem !== undefined) this.refuse(text, problem, attribute);
    else if (type.hasRole) this.addIds(type, text, this, attribute);
    return problem === undefined;
  }

  checkAttribute(attribute: Attribute, { type, constraint }: AttributeUse): void {
    const { document } = this;
    if (constraint === undefined || constraint.isFixed === false) {
      if (type.takesAnything === true) return;
      const isInWindow = attribute.encoded === false && attribute.value === undefined;
      if (isInWindow && type.usual.has(document.window.bytes, attribute.start, attribute.end)) {
        if (type.hasRole === true) this.addIds(type, document.valueOf(attribute), this, attribute);
        return;
      }
    }
    this.check(type, document.valueOf(attribute), constraint, attribute);
  }

  /** Whether the text of the leaf that is being offered is valid. Nothing is reported or kept. */
  isValidLeaf(type: TextType, start: number, end: number): boolean {
    if (type.takesAnything === true) return true;
    const { window, isLeafEscaped } = this.document;
    const isUsual = isLeafEscaped === false && type.usual.has(window.bytes, start, end);
    if (type.hasRole === false)
      return isUsual || type.problem(window.text(start, end, isLeafEscaped), this) === undefined;
    return isUsual && type.role === 'IDREF' && this.hasId(window.string(start, end));
  }

  /** Whether the ID has come already. */
  hasId(id: string): boolean {
    return this.ids?.has(id) === true;
  }

  /** Takes in an ID that is known to be new, of the start tag at this offset. */
  addNewId(id: string, offset: number): void {
    this.ids ??= new Ids(this.document, this.problems);
    this.ids.addNew(id, this.document.reporter.locator.seek(offset).line);
  }

  /** Takes the schema's value for an empty element or an absent attribute. `xsi:type` may have made it invalid. */
  checkDefault(type: TextType, { literal: { text, context } }: ValueConstraint): boolean {
    const problem = type.problem(text, context);
    if (problem !== undefined) this.refuse(text, `It is the schema's default. ${problem}`);
    else if (type.hasRole) this.addIds(type, text, context, undefined);
    return problem === undefined;
  }

  refuse(text: string, problem: string, attribute?: Attribute): void {
    const holder = attribute ? `the attribute "${attribute.name.text}"` : `<${this.document.current.name.text}>`;
    this.problems.report('invalid-value', `The value ${quote(text)} of ${holder} is not valid. ${problem}`, attribute);
  }

  /** At the end of the outermost element. */
  finish(): void {
    this.ids?.finish();
  }

  private addIds(type: TextType, text: string, context: ParseContext, attribute: Attribute | undefined): void {
    this.ids ??= new Ids(this.document, this.problems);
    this.ids.add(type, text, context, attribute);
  }

  private notFixed(type: TextType, text: string, { literal }: ValueConstraint): string | undefined {
    if (text === literal.text && !type.hasQNames) return undefined;
    const isFixedValid = type.problem(literal.text, literal.context) === undefined;
    if (isFixedValid && type.valueKey(text, this) === type.valueKey(literal.text, literal.context)) return undefined;
    return `Expected the fixed value ${quote(literal.text)}.`;
  }
}
