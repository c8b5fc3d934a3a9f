import type { XmlError } from '../../engine/index.js';
import {
  append,
  type Document,
  type ElementWalker,
  type Name,
  quote,
  trimSpace,
  XSI_NAMESPACE,
} from '../../engine/internal.js';
import { startState } from '../content/start-state.js';
import type { Wildcard } from '../definition.js';
import { ANY_TYPE } from '../model/built-in-types.js';
import { Content, type ContentState, type ElementDeclaration, type SchemaType, typeOf } from '../model/declarations.js';
import type { SchemaModel } from '../model/schema-model.js';
import { namespaceText } from '../names.js';
import { AttributeChecker } from './attributes.js';
import { namedType } from './element-type.js';
import { Identities } from './identities.js';
import type { FieldValue } from './key-tables.js';
import { OpenElement, TextRule } from './open-element.js';
import { type FieldNamer, Problems } from './problems.js';
import { Values } from './values.js';
import { WalkChecker } from './walk-checker.js';
import { elementText, hintFor, listed, skippedElement, termTexts, unexpectedElement } from './wording.js';

const XSI_TYPE = { namespace: XSI_NAMESPACE, localName: 'type' };
const XSI_NIL = { namespace: XSI_NAMESPACE, localName: 'nil' };

/** Validates the elements of one document as they go by (Structures §3.3.4 and §3.4.4). */
export class Validator {
  readonly problems: Problems;
  readonly values: Values;
  /** How many open elements are not validated: those of a `skip` wildcard, or under one that is not allowed. */
  skipped = 0;
  private readonly attributes: AttributeChecker;
  private identities: Identities | undefined = undefined;
  private walkChecker: WalkChecker | undefined = undefined;
  private open = new OpenElement();

  constructor(
    readonly document: Document,
    readonly model: SchemaModel,
    onProblem: (problem: XmlError) => void,
    fieldOf?: FieldNamer,
  ) {
    this.problems = new Problems(document, onProblem, fieldOf);
    this.values = new Values(document, this.problems);
    this.attributes = new AttributeChecker(document, model, this.values, this.problems);
  }

  get textRule(): TextRule {
    return this.skipped > 0 ? TextRule.Ignored : this.open.textRule;
  }

  /** The types of the open elements, outermost first. */
  openTypes(): SchemaType[] {
    const types: SchemaType[] = [];
    for (let { open } = this; open.parent !== open; open = open.parent) types.unshift(open.type);
    return types;
  }

  startElement(): void {
    const { open } = this;
    if (this.skipped > 0) this.skipped++;
    else if (open.parent === open) this.startUndeclared(undefined);
    else if (open.state === undefined) this.refuseChild(open);
    else this.startChild(open, open.state);
  }

  text(text: string): void {
    const { open, textRule } = this;
    if (textRule === TextRule.Collected)
      open.text = open.text === '' ? text : this.document.bounded(append(open.text, text));
    else if (textRule === TextRule.Forbidden || (textRule === TextRule.OnlyBlank && trimSpace(text) !== '')) {
      const shown = trimSpace(text) === '' ? 'White space' : `The text ${quote(trimSpace(text))}`;
      this.problems.reportText(`${shown} is not allowed in <${this.document.current.name.text}>. ${expectedIn(open)}`);
      // A run of text may come in several parts, and is reported once. The next child restores the rule.
      open.textRule = TextRule.Ignored;
    }
  }

  endElement(): void {
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const { open } = this;
    const isValid = open.textRule === TextRule.Collected && !open.isFaulty && this.checkText(open);
    if (open.state !== undefined && !open.state.canEnd()) this.reportIncomplete(open.state);
    this.identities?.end(open.isNil ? null : isValid && open.isField ? this.fieldValue(open) : undefined);
    this.open = open.parent;
    if (this.open.parent === this.open) this.values.finish();
  }

  /**
   * For `<name>text</name>`: the parent's state after it, if it is valid and nothing needs to be kept of it. Nothing
   * has changed until that state is given to `takeLeaf`.
   */
  checkLeaf(name: Name, start: number, close: number): ContentState | undefined {
    const namespace = this.document.namespaceFor(name);
    const state = this.open.state?.next(namespace, name.localName);
    if (state === undefined || this.open.textRule === TextRule.Collected) return undefined;
    if (this.identities?.concerns(name.localName)) return undefined;
    const { declaration, wildcard } = state;
    if (declaration === undefined) {
      const isFree = wildcard?.process === 'lax' && this.model.findElement(namespace, name.localName) === undefined;
      return isFree || wildcard?.process === 'skip' ? state : undefined;
    }
    if (declaration.isPlain === false) return undefined;
    const { text: type, isAbstract, attributes } = typeOf(declaration);
    if (type === undefined || isAbstract === true || attributes.isOptional === false) return undefined;
    return this.values.isValidLeaf(type, start + name.size + 2, close) ? state : undefined;
  }

  takeLeaf(state: ContentState): void {
    const { open } = this;
    open.state = state;
    if (open.type.content === Content.Elements) open.textRule = TextRule.OnlyBlank;
  }

  /** As `checkLeaf`, for the whole element that the walker stands before. The state is for `takeWhole`. */
  checkWhole(walker: ElementWalker): ContentState | undefined {
    const { state, textRule } = this.open;
    if (state === undefined || textRule === TextRule.Collected) return undefined;
    this.walkChecker ??= new WalkChecker(walker, this.model, this.values);
    return this.walkChecker.check(state, this.identities);
  }

  takeWhole(state: ContentState): void {
    const { ids } = this.walkChecker as WalkChecker;
    if (ids.size > 0) for (const [id, offset] of ids) this.values.addNewId(id, offset);
    this.takeLeaf(state);
  }

  private startChild(parent: OpenElement, before: ContentState): void {
    const { namespace, name } = this.document.current;
    let state = before.next(namespace, name.localName);
    if (state === undefined) {
      const skipped = skippedElement(before, namespace, name.localName);
      const reason = unexpectedElement(this.document, before, skipped !== undefined);
      this.problems.reportMissing('unexpected-content', reason, skipped && { relation: 'sibling', name: skipped });
      state = before.recover(namespace, name.localName);
    }
    parent.state = state;
    if (parent.type.content === Content.Elements) parent.textRule = TextRule.OnlyBlank;
    else if (parent.textRule === TextRule.Collected && !parent.isFaulty) this.refuseInFixed(parent);
    if (state.declaration !== undefined) this.enter(state.declaration);
    else if (state.wildcard === undefined || state.wildcard.process === 'skip') this.skipped = 1;
    else this.startUndeclared(state.wildcard);
  }

  /** The root, or an element that a wildcard takes. */
  private startUndeclared(wildcard: Wildcard | undefined): void {
    const { namespace, name } = this.document.current;
    const declaration = this.model.findElement(namespace, name.localName);
    if (declaration || wildcard?.process === 'lax' || this.attributes.written(XSI_TYPE)) this.enter(declaration);
    else this.refuseUndeclared(wildcard);
  }

  private refuseUndeclared(wildcard: Wildcard | undefined): void {
    const { document, model } = this;
    const { namespace, name } = document.current;
    this.skipped = 1;
    const names = model.elementNames;
    const code = wildcard ? 'unexpected-content' : 'wrong-root';
    const hint = hintFor({ namespace, localName: name.localName }, names);
    if (names.some(({ localName }) => localName === name.localName)) {
      this.problems.report(code, `The element <${name.text}> has the wrong namespace.${hint}`);
      return;
    }
    const finding = `The schema does not declare <${name.text}> in ${namespaceText(namespace)}.`;
    const roots = wildcard ? '' : listed(names.map((each) => elementText(document, each)));
    const expected = `Expected ${roots || 'an element that it declares'}.`;
    this.problems.report(code, `${finding}${hint} ${expected}`);
  }

  private enter(declaration: ElementDeclaration | undefined): void {
    const { document } = this;
    this.open.child ??= new OpenElement(this.open);
    const open = this.open.child;
    open.declaration = declaration;
    open.type = declaration === undefined ? ANY_TYPE : typeOf(declaration);
    open.isNil = open.isFaulty = open.isField = false;
    open.text = '';
    const hasAttributes = document.attributes.count > 0;
    if (hasAttributes && this.attributes.hasXsi() && !this.applyXsi(open)) {
      this.skipped = 1;
      return;
    }
    const { type } = open;
    if (type.isAbstract === true || declaration?.isAbstract === true) {
      this.refuseAbstract(open);
      return;
    }
    this.open = open;
    if (hasAttributes || type.attributes.isOptional === false) this.attributes.check(type.attributes);
    if (declaration !== undefined && declaration.identities.length > 0) {
      this.identities ??= new Identities(document, this.attributes, this.values, this.problems);
    }
    if (this.identities !== undefined) open.isField = this.identities.start(declaration, type);
    open.state = open.isNil === false && type.content >= Content.Elements ? startState(type) : undefined;
    open.textRule = textRuleOf(open);
  }

  /** Applies `xsi:type` and `xsi:nil`, and tells whether the element has a type to be checked by. */
  private applyXsi(open: OpenElement): boolean {
    const { document, attributes } = this;
    const { declaration } = open;
    const typeAttribute = attributes.written(XSI_TYPE);
    if (typeAttribute !== undefined) {
      const type = namedType(this, typeAttribute, open.type, declaration?.blocked ?? 0);
      if (type === undefined) return false;
      open.type = type;
    }
    const nil = declaration && attributes.written(XSI_NIL);
    if (declaration === undefined || nil === undefined) return true;
    open.isNil = document.lastNil === document.current.serial;
    const why = !declaration.isNillable
      ? 'is not nillable'
      : open.isNil && declaration.constraint?.isFixed && 'has a fixed value';
    if (why)
      this.problems.report('unexpected-content', `<${document.current.name.text}> ${why}. Expected no xsi:nil.`, nil);
    return true;
  }

  private checkText({ text, type, declaration }: OpenElement): boolean {
    const constraint = declaration?.constraint;
    if (type.text !== undefined) {
      return text === '' && constraint
        ? this.values.checkDefault(type.text, constraint)
        : this.values.check(type.text, text, constraint);
    }
    const fixed = constraint?.literal.text ?? '';
    if (text !== '' && text !== fixed) this.values.refuse(text, `Expected the fixed value ${quote(fixed)}.`);
    return false;
  }

  private fieldValue({ text, type, declaration }: OpenElement): FieldValue | undefined {
    const literal =
      text === '' && declaration?.constraint ? declaration.constraint.literal : { text, context: this.values };
    return type.text && { key: type.text.valueKey(literal.text, literal.context), text: literal.text };
  }

  private refuseChild(parent: OpenElement): void {
    const { name, parent: holder } = this.document.current;
    this.skipped = 1;
    parent.isFaulty = true;
    const reason = `The element <${name.text}> is not allowed in <${holder.name.text}>. ${expectedIn(parent)}`;
    this.problems.report('unexpected-content', reason);
  }

  private refuseInFixed(parent: OpenElement): void {
    const { name, parent: holder } = this.document.current;
    parent.isFaulty = true;
    const expected = `Expected only the fixed value ${quote(parent.declaration?.constraint?.literal.text ?? '')}.`;
    this.problems.report(
      'unexpected-content',
      `The element <${name.text}> is not allowed in <${holder.name.text}>. ${expected}`,
    );
  }

  private refuseAbstract({ declaration, type }: OpenElement): void {
    const { document } = this;
    const shown = `<${document.current.name.text}>`;
    this.skipped = 1;
    if (declaration?.isAbstract) {
      const members = this.model.substitutesFor(declaration).filter(({ isAbstract }) => !isAbstract);
      const expected = listed(termTexts(document, members)) || 'an element of its substitution group';
      this.problems.report(
        'unexpected-content',
        `The element ${shown} is abstract. Expected ${expected} in its place.`,
      );
    } else {
      const expected = 'Expected an xsi:type that names a concrete type derived from it.';
      this.problems.report('unknown-type', `The type "${type.localName}" of ${shown} is abstract. ${expected}`);
    }
  }

  private reportIncomplete(state: ContentState): void {
    const { document } = this;
    const needed = listed(
      state.needed().map((terms) => listed(termTexts(document, terms))),
      'and',
    );
    const expected = needed
      ? `Expected ${needed} before its end.`
      : 'The schema allows it no content that is complete.';
    const name = state
      .needed()
      .flat()
      .find((term) => 'localName' in term);
    const reason = `<${document.current.name.text}> is incomplete. ${expected}`;
    this.problems.reportMissing('missing-content', reason, name && { relation: 'child', name });
  }
}

function textRuleOf({ isNil, isField, type, declaration }: OpenElement): TextRule {
  if (isNil === true || type.content === Content.Empty) return TextRule.Forbidden;
  if (type.content === Content.Elements) return TextRule.OnlyBlank;
  const isChecked = type.text !== undefined && (type.text.takesAnything === false || isField === true);
  return isChecked || declaration?.constraint?.isFixed === true ? TextRule.Collected : TextRule.Ignored;
}

function expectedIn({ isNil, type }: OpenElement): string {
  if (isNil) return 'Expected it to be empty, since it has xsi:nil="true".';
  return `Expected ${['it to be empty', 'only text', 'only elements'][type.content]}.`;
}
