import type { ParseContext } from '../../binding/index.js';
import type { Document, Element } from '../../engine/internal.js';
import { builtInType } from '../model/built-in-types.js';
import type { ElementDeclaration, IdentityPath, SchemaType } from '../model/declarations.js';
import type { TextType } from '../model/text-type.js';
import type { XmlName } from '../names.js';
import type { AttributeChecker } from './attributes.js';
import { type FieldValue, IdentityScope, KeyTables } from './key-tables.js';
import type { Problems } from './problems.js';

/** An open element that a selector has chosen. */
interface Target {
  readonly scope: IdentityScope;
  readonly depth: number;
  /** For each field: `undefined` until a node matches, and `null` if that node has no value. */
  readonly values: (FieldValue | null | undefined)[];
  /** A problem with one of its fields has been reported, so nothing more is said of it. */
  isFaulty: boolean;
}

/** An open element whose text is the value of a field. */
interface OpenField {
  readonly target: Target;
  readonly index: number;
  readonly depth: number;
}

/** In bytes of entity expansion, which the limits bound. */
const COST_OF_TARGET = 16;
const USUAL_COST = 512;

/** Matches the selectors and fields of `key`, `keyref` and `unique` against the elements as they go by. */
export class Identities {
  private readonly tables: KeyTables;
  private readonly targets: Target[] = [];
  private readonly openFields: OpenField[] = [];

  constructor(
    private readonly document: Document,
    private readonly attributes: AttributeChecker,
    private readonly context: ParseContext,
    private readonly problems: Problems,
  ) {
    this.tables = new KeyTables(problems);
  }

  /** Whether a child of this name might be chosen by a selector or a field. */
  concerns(localName: string): boolean {
    for (const { identity } of this.tables.scopes) if (mayEndAt(identity.selector, localName)) return true;
    return this.targets.some(({ scope }) => scope.identity.fields.some(({ paths }) => mayEndAt(paths, localName)));
  }

  /** At a start tag. Tells whether the element's value is needed. */
  start(declaration: ElementDeclaration | undefined, type: SchemaType): boolean {
    const { current } = this.document;
    const { depth } = current;
    const { scopes } = this.tables;
    for (const identity of declaration?.identities ?? []) scopes.push(new IdentityScope(identity, depth));
    for (const scope of scopes) {
      if (!scope.identity.selector.some((path) => reaches(path, scope.depth, current))) continue;
      this.targets.push({ scope, depth, values: scope.identity.fields.map(() => undefined), isFaulty: false });
    }
    // Where elements with constraints lie in each other, each collects all the keys inside it.
    const cost = scopes.length + this.targets.length * COST_OF_TARGET;
    if (cost > USUAL_COST) this.document.entities.charge(cost);
    for (const target of this.targets) {
      target.scope.identity.fields.forEach(({ paths }, index) => {
        const here = paths.filter((path) => reaches(path, target.depth, current));
        if (here.some(({ attribute }) => !attribute)) this.matchElement(target, index, declaration, type);
        if (here.some(({ attribute }) => attribute)) this.matchAttributes(target, index, here, type);
      });
    }
    return this.openFields.at(-1)?.depth === depth;
  }

  /** At an end tag. `value` is `null` for a nil element, and `undefined` if it is not valid or not needed. */
  end(value: FieldValue | null | undefined): void {
    const { depth } = this.document.current;
    while (this.openFields.at(-1)?.depth === depth) {
      const { target, index } = this.openFields.pop() as OpenField;
      if (value === undefined) target.isFaulty = true;
      else target.values[index] = value;
    }
    while (this.targets.at(-1)?.depth === depth) this.complete(this.targets.pop() as Target);
    this.tables.close(depth);
  }

  private matchElement(target: Target, index: number, declaration: ElementDeclaration | undefined, type: SchemaType) {
    const { name, depth } = this.document.current;
    if (!this.claim(target, index)) return;
    if (type.text === undefined) this.refuse(target, index, `is <${name.text}>, which has no simple type`);
    else if (declaration?.isNillable && target.scope.identity.kind === 'key') {
      this.refuse(target, index, `is <${name.text}>, which the schema makes nillable`);
    } else this.openFields.push({ target, index, depth });
  }

  private matchAttributes(target: Target, index: number, paths: readonly IdentityPath[], { attributes }: SchemaType) {
    const { document } = this;
    const isChosen = (namespace: string, localName: string) =>
      paths.some(({ attribute }) => attribute && passes(attribute, namespace, localName));
    const take = (type: TextType, text: string, context: ParseContext) => {
      if (!this.claim(target, index)) return;
      if (type.problem(text, context) === undefined) target.values[index] = { key: type.valueKey(text, context), text };
      else target.isFaulty = true;
    };
    for (const attribute of document.attributes.items.slice(0, document.attributes.count)) {
      if (!isChosen(attribute.namespace, attribute.name.localName)) continue;
      const type = this.attributes.useOf(attribute, attributes)?.type ?? (builtInType('string')?.text as TextType);
      take(type, document.valueOf(attribute), this.context);
    }
    for (const use of attributes.defaulted) {
      if (!use.constraint || !isChosen(use.namespace, use.localName) || this.attributes.written(use)) continue;
      take(use.type, use.constraint.literal.text, use.constraint.literal.context);
    }
  }

  /** Notes that a node matches a field, and tells whether it is the first. */
  private claim(target: Target, index: number): boolean {
    const isFirst = target.values[index] === undefined;
    if (isFirst) target.values[index] = null;
    else this.refuse(target, index, 'occurs more than once');
    return isFirst;
  }

  private refuse(target: Target, index: number, finding: string): void {
    if (target.isFaulty) return;
    target.isFaulty = true;
    const { fields, kind, localName } = target.scope.identity;
    const reason = `The field ${fields[index].text} of the ${kind} "${localName}" ${finding}.`;
    this.problems.report('unexpected-content', `${reason} Expected it to have exactly one simple value.`);
  }

  private complete({ scope, values, isFaulty }: Target): void {
    if (isFaulty) return;
    const absent = values.findIndex((value) => !value);
    const { kind, fields, localName } = scope.identity;
    if (absent < 0) this.tables.add(scope, values as FieldValue[]);
    else if (kind === 'key') {
      const start = `<${this.document.current.name.text}> is incomplete.`;
      this.problems.report('missing-content', `${start} Expected ${fields[absent].text}, for the key "${localName}".`);
    }
  }
}

/** Whether a path that starts at the open element at `depth` leads to this element. */
function reaches({ anyDepth, elements }: IdentityPath, depth: number, element: Element): boolean {
  const distance = element.depth - depth;
  if (anyDepth ? distance < elements.length : distance !== elements.length) return false;
  for (let at = elements.length - 1, step = element; at >= 0; at--, step = step.parent) {
    if (!passes(elements[at], step.namespace, step.name.localName)) return false;
  }
  return true;
}

function passes(test: Partial<XmlName>, namespace: string, localName: string): boolean {
  return (test.localName ?? localName) === localName && (test.namespace ?? namespace) === namespace;
}

function mayEndAt(paths: readonly IdentityPath[], localName: string): boolean {
  for (const { anyDepth, elements } of paths) {
    if (elements.length === 0 ? anyDepth : (elements[elements.length - 1].localName ?? localName) === localName)
      return true;
  }
  return false;
}
