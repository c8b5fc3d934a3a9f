import { type Attribute, type Document, XSI_NAMESPACE } from '../../engine/internal.js';
import type { Attributes, AttributeUse, ValueConstraint } from '../model/declarations.js';
import type { SchemaModel } from '../model/schema-model.js';
import { xsiAttribute } from '../model/xsi-attributes.js';
import { namespaceText, type XmlName } from '../names.js';
import { admits } from '../wildcards.js';
import type { Problems } from './problems.js';
import type { Values } from './values.js';
import { attributeText, hintFor, listed, wildcardText } from './wording.js';

/** Checks the attributes of the current element against its type (Structures §3.4.4, clauses 3 to 5). */
export class AttributeChecker {
  constructor(
    private readonly document: Document,
    private readonly model: SchemaModel,
    private readonly values: Values,
    private readonly problems: Problems,
  ) {}

  check(allowed: Attributes): void {
    const { document } = this;
    const { items, count } = document.attributes;
    let required = 0;
    let wildIds = 0;
    for (let index = 0; index < count; index++) {
      const attribute = items[index];
      let use = allowed.uses.get(attribute.namespace, attribute.name.localName);
      if (use === undefined) {
        use = this.undeclared(attribute, allowed);
        if (use === undefined) continue;
        if (use.type.role === 'ID') this.checkSoleId(attribute, allowed, ++wildIds);
      } else if (use.isRequired === true) required++;
      this.values.checkAttribute(attribute, use);
    }
    if (required < allowed.required.length) this.reportMissing(allowed);
    for (let index = 0; index < allowed.defaulted.length; index++) {
      const use = allowed.defaulted[index];
      if (use.type.hasRole && !this.written(use)) this.values.checkDefault(use.type, use.constraint as ValueConstraint);
    }
  }

  /** The declaration that an attribute of the current element is checked by, if there is one. */
  useOf({ namespace, name }: Attribute, { uses, wildcard }: Attributes): AttributeUse | undefined {
    const use =
      uses.get(namespace, name.localName) ?? (namespace === XSI_NAMESPACE ? xsiAttribute(name.localName) : undefined);
    if (use || !wildcard || wildcard.process === 'skip' || !admits(wildcard.namespaces, namespace)) return use;
    return this.model.findAttribute(namespace, name.localName);
  }

  /** The current element's attribute of this name. */
  written({ namespace, localName }: XmlName): Attribute | undefined {
    const { items, count } = this.document.attributes;
    for (let index = 0; index < count; index++) {
      if (items[index].namespace === namespace && items[index].name.localName === localName) return items[index];
    }
    return undefined;
  }

  /** Whether the current element has an attribute in the `xsi` namespace. */
  hasXsi(): boolean {
    const { items, count } = this.document.attributes;
    for (let index = 0; index < count; index++) if (items[index].namespace === XSI_NAMESPACE) return true;
    return false;
  }

  private undeclared(attribute: Attribute, allowed: Attributes): AttributeUse | undefined {
    const use = this.useOf(attribute, allowed);
    const { wildcard } = allowed;
    const isAdmitted = wildcard !== undefined && admits(wildcard.namespaces, attribute.namespace);
    if (use !== undefined || (isAdmitted && wildcard.process !== 'strict')) return use;
    const start = `The attribute "${attribute.name.text}" is not allowed on <${this.document.current.name.text}>`;
    const reason = isAdmitted
      ? `${start}: the schema does not declare it in ${namespaceText(attribute.namespace)}. Expected one that it declares.`
      : `${start}.${this.expected(attribute, allowed)}`;
    this.problems.report('unexpected-content', reason, attribute);
    return undefined;
  }

  private expected({ namespace, name }: Attribute, { uses, wildcard }: Attributes): string {
    const texts = uses.values().map((use) => attributeText(this.document, use));
    if (wildcard) texts.push(wildcardText(wildcard, 'attribute'));
    return `${hintFor({ namespace, localName: name.localName }, uses.values())} Expected ${listed(texts) || 'no attributes'}.`;
  }

  private checkSoleId(attribute: Attribute, { uses }: Attributes, wildIds: number): void {
    if (wildIds === 1 && !uses.values().some(({ type }) => type.role === 'ID')) return;
    const reason = `The attribute "${attribute.name.text}" is a second ID attribute. Expected at most one on an element.`;
    this.problems.report('unexpected-content', reason, attribute);
  }

  private reportMissing({ required }: Attributes): void {
    const { document } = this;
    for (const use of required) {
      if (this.written(use)) continue;
      const reason = `<${document.current.name.text}> is incomplete. Expected the attribute ${attributeText(document, use)}.`;
      this.problems.reportMissing('missing-content', reason, { relation: 'attribute', name: use });
    }
  }
}
