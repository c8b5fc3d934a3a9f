import type { IncompleteValue } from './attribute-value.js';
import type { XmlAttributeType } from './declarations.js';

/** What a declaration changes about an attribute. */
export interface AttributeDeclaration {
  readonly name: string;
  /** Its type is not CDATA, so spaces in its value are collapsed. */
  readonly tokenized: boolean;
  /** The normalised default, or the fault of an entity that it needs and we lack. */
  readonly value: string | IncompleteValue | undefined;
}

/** The declared attributes of each element. */
export class AttributeTable {
  /** By the names of element and attribute as they are written. Holds only the declarations that have an effect. */
  readonly effective = new Map<string, Map<string, AttributeDeclaration>>();
  /** The type of every attribute that is declared, by the same names. */
  readonly types = new Map<string, Map<string, XmlAttributeType>>();

  /** The first declaration of an attribute counts, even one with no effect (XML §3.3). */
  declare(element: string, name: string, type: XmlAttributeType, value: AttributeDeclaration['value']): void {
    const types = this.types.get(element) ?? new Map<string, XmlAttributeType>();
    if (types.has(name)) return;
    this.types.set(element, types.set(name, type));
    const tokenized = type !== 'CDATA';
    if (!tokenized && value === undefined) return;
    const normalised = tokenized && value !== undefined ? collapseDefault(value) : value;
    const attributes = this.effective.get(element) ?? new Map<string, AttributeDeclaration>();
    this.effective.set(element, attributes.set(name, { name, tokenized, value: normalised }));
  }
}

function collapseDefault(value: string | IncompleteValue): string | IncompleteValue {
  return typeof value === 'string' ? collapseSpaces(value) : { ...value, text: collapseSpaces(value.text) };
}

/** The last step of XML §3.3.3. It touches only U+0020: a tab or a line end from a character reference stays. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}
