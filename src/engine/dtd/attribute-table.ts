import type { IncompleteValue } from './attribute-value.js';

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
  private readonly declared = new Map<string, Set<string>>();

  /** The first declaration of an attribute counts, even one with no effect (XML §3.3). */
  declare(element: string, { name, tokenized, value }: AttributeDeclaration): void {
    let names = this.declared.get(element);
    if (names === undefined) {
      names = new Set();
      this.declared.set(element, names);
    }
    if (names.has(name)) return;
    names.add(name);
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
