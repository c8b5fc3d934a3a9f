// Mutated text is rarely well-formed, let alone a schema. So the fuzzer's bytes choose among the parts of one.

const NAMES = ['a', 'b', 'c', 'd'];
const TYPES = [
  ...NAMES,
  ...'string int decimal date QName ID IDREFS anyType anySimpleType hexBinary'.split(' ').map((name) => `xs:${name}`),
];
const VALUES = ['1', '0', '', 'a', 'a b', '-1.5', '2024-06-04', '[a-c]+', 'collapse', '99999999999', 'xs:a'];

const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  ...{ name: NAMES, ref: NAMES, refer: NAMES, substitutionGroup: NAMES },
  ...{ type: TYPES, base: TYPES, itemType: TYPES, memberTypes: [...TYPES, 'a b', 'xs:int xs:date'] },
  ...{ value: VALUES, default: VALUES, fixed: VALUES },
  ...{ minOccurs: ['0', '1', '2', '5000'], maxOccurs: ['unbounded', '0', '2', '100000'] },
  ...{ mixed: ['true'], abstract: ['true'], nillable: ['true'], block: ['#all', 'extension'] },
  use: ['required', 'prohibited'],
  namespace: ['##any', '##other', '##local u'],
  processContents: ['lax', 'skip'],
  xpath: ['a', './/b', '@a', '.', '*|a/b', '['],
  schemaLocation: ['first', 'second'],
};

const CONTENT = 'sequence choice all group attribute attributeGroup anyAttribute';
const PARTICLES = 'element element sequence choice group any';
const FACETS = 'enumeration pattern length maxLength minInclusive maxExclusive totalDigits whiteSpace';
const GLOBALS = 'simpleType complexType group attributeGroup';

/** For each element, its attributes and its children. */
const GRAMMAR: Readonly<Record<string, readonly [string, string]>> = {
  schema: ['', `element ${GLOBALS} attribute include redefine`],
  include: ['schemaLocation', ''],
  redefine: ['schemaLocation', GLOBALS],
  element: [
    'name type ref minOccurs maxOccurs substitutionGroup abstract nillable default fixed block',
    'complexType simpleType key keyref',
  ],
  attribute: ['name type ref use default fixed', 'simpleType'],
  complexType: ['name mixed abstract block', `${CONTENT} simpleContent complexContent`],
  simpleType: ['name', 'restriction list union'],
  simpleContent: ['', 'extension restriction'],
  complexContent: ['mixed', 'extension restriction'],
  extension: ['base', CONTENT],
  restriction: ['base', `${FACETS} simpleType ${CONTENT}`],
  list: ['itemType', 'simpleType'],
  union: ['memberTypes', 'simpleType'],
  group: ['name ref minOccurs maxOccurs', 'sequence choice all'],
  attributeGroup: ['name ref', 'attribute attributeGroup anyAttribute'],
  sequence: ['minOccurs maxOccurs', PARTICLES],
  choice: ['minOccurs maxOccurs', PARTICLES],
  all: ['minOccurs', 'element'],
  any: ['namespace processContents minOccurs maxOccurs', ''],
  anyAttribute: ['namespace processContents', ''],
  key: ['name', 'selector field'],
  keyref: ['name refer', 'selector field'],
  selector: ['xpath', ''],
  field: ['xpath', ''],
};

/** Makes schemas, and documents for them, from bytes. A zero ends the list that is being made. */
export class SchemaMaker {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  schema(): string {
    return this.component('schema', 0).replace('>', ' xmlns:xs="http://www.w3.org/2001/XMLSchema">');
  }

  document(depth = 0): string {
    const name = this.pick(NAMES);
    let attributes = depth === 0 ? ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"' : '';
    for (const key of new Set(this.some([...NAMES, 'xsi:type', 'xsi:nil']))) {
      attributes += ` ${key}="${this.pick(key === 'xsi:type' ? NAMES : VALUES)}"`;
    }
    const kinds = depth < 8 ? this.some(['element', 'element', 'text']) : [];
    const content = kinds.map((kind) => (kind === 'text' ? this.pick(VALUES) : this.document(depth + 1)));
    return `<${name}${attributes}>${content.join('')}</${name}>`;
  }

  private component(name: string, depth: number): string {
    const [own, children] = (GRAMMAR[name] ?? ['value', '']).map((list) => list.match(/\S+/g) ?? []);
    // What a component cannot do without is always there.
    const first = depth === 1 || !/^(name|minOccurs|mixed|namespace)$/.test(own[0]) ? own.slice(0, 1) : [];
    const attributes = [...new Set([...first, ...this.some(own)])].map(
      (key) => ` ${key}="${this.pick(ATTRIBUTES[key])}"`,
    );
    let content = '';
    while (children.length > 0 && depth < 10 && this.next() % 4 > 0)
      content += this.component(this.pick(children), depth + 1);
    return `<xs:${name}${attributes.join('')}>${content}</xs:${name}>`;
  }

  private some(choices: readonly string[]): string[] {
    const chosen: string[] = [];
    while (choices.length > 0 && this.next() % 2 > 0) chosen.push(this.pick(choices));
    return chosen;
  }

  private pick(choices: readonly string[]): string {
    return choices[this.next() % choices.length];
  }

  private next(): number {
    return this.bytes[this.at++] ?? 0;
  }
}
