import { quote } from '../errors/xml-error.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespaces.js';
import { AttributeNames } from './attribute-names.js';
import type { XmlInternalSubset } from './doctype.js';
import type { Escaper, XmlWriterValue } from './escaper.js';
import type { Name } from './names.js';
import type { Output } from './output.js';
import type { Prefixes } from './prefixes.js';

/** An open element. One object serves all the elements of a depth. */
class OpenElement {
  /** As the caller gave it. */
  name!: Name;
  namespace = '';
  endTag = '';
  scopeSize = 0;
  /** The output's mark where its content starts. */
  mark = 0;
  /** No white space may be added in it, at any depth. */
  isVerbatim = false;
  hasChildren = false;

  constructor(
    /** The line break before its tags. */
    readonly margin: string,
    /** The line break before what it holds. */
    readonly innerMargin: string,
  ) {}
}

/** Writes the tags of the open elements, and the line breaks between them. A method that throws writes nothing. */
export class Elements {
  depth = 0;
  /** How many have been started. */
  count = 0;
  /** The start tag is held back, and can take more attributes. */
  isTagOpen = false;
  /** At depth 0, the document. */
  current: OpenElement;
  /** The DOCTYPE's, whose default attributes each start tag must fit. */
  subset: XmlInternalSubset | undefined;
  private readonly open: OpenElement[];
  private attributes = '';
  private readonly attributeNames = new AttributeNames();

  constructor(
    private readonly output: Output,
    private readonly prefixes: Prefixes,
    private readonly escaper: Escaper,
    private readonly indent: string | undefined,
    newline: string,
    private readonly selfClosing: boolean,
  ) {
    this.current = new OpenElement('', newline);
    this.current.isVerbatim = indent === undefined;
    this.open = [this.current];
  }

  get path(): string {
    return this.open.slice(1, this.depth + 1).reduce((path, { name }) => `${path}/${name.text}`, '');
  }

  /** The caller has checked the name against the namespace, and has put the line break before a root. */
  start(name: Name, namespace: string | undefined): void {
    const parent = this.current;
    if (this.depth > 0) this.breakLine();
    parent.hasChildren = true;
    this.count++;
    if (++this.depth === this.open.length) {
      const { innerMargin } = parent;
      this.open.push(new OpenElement(innerMargin, innerMargin + (this.indent ?? '')));
    }
    const element = this.open[this.depth];
    element.name = name;
    element.scopeSize = this.prefixes.scope.size;
    element.isVerbatim = parent.isVerbatim;
    element.mark = this.output.mark;
    element.hasChildren = false;
    this.current = element;
    this.isTagOpen = true;
    this.attributes = '';
    this.attributeNames.clear();
    this.prefixes.begin(name, namespace);
  }

  attribute(name: Name, value: XmlWriterValue, namespace: string | undefined): void {
    const { escaper } = this;
    const escaped = escaper.attribute(value);
    let written = name;
    if (name.prefix === '' && !name.isXmlns && (namespace === undefined || namespace === '')) {
      if (!this.attributeNames.add(name.localName, '')) this.refuseDuplicate(name);
    } else if (namespace === XMLNS_NAMESPACE || (name.isXmlns && !namespace)) {
      this.prefixes.declare(name.text === 'xmlns' ? '' : name.localName, String(value));
      return;
    } else written = this.qualifyAttribute(name, value, namespace);
    this.attributes += written.beforeValue(escaper.quote) + escaped + escaper.quote;
  }

  /** Writes character data that has been escaped. */
  characters(markup: string): void {
    if (this.isTagOpen) this.closeTag('>');
    if (!this.current.isVerbatim) this.keepVerbatim();
    this.output.tail += markup;
  }

  /** Goes to where a child, a comment or an instruction belongs. */
  breakLine(): void {
    if (this.isTagOpen) this.closeTag('>');
    if (!this.current.isVerbatim) this.output.lineBreak(this.current.innerMargin);
  }

  /** Takes back the white space that was added in the current element, and adds no more. */
  keepVerbatim(): void {
    if (!this.current.isVerbatim && !this.output.retract(this.current.mark)) {
      const advice = 'Call mixed() straight after start() for an element that has both children and text.';
      const reason = 'Indentation inside this element has already been sent, and would become part of its text.';
      this.escaper.refuse('invalid-write', `${reason} ${advice}`);
    }
    this.current.isVerbatim = true;
  }

  /** An element with only comments and instructions has the value `''`, which line breaks would change. */
  retractUnlessParent(): void {
    if (this.depth > 0 && !this.current.hasChildren) this.output.retract(this.current.mark);
  }

  end(): void {
    const { current, output } = this;
    if (this.isTagOpen) {
      this.closeTag(this.selfClosing ? '/>' : '>');
      if (!this.selfClosing) output.tail += current.endTag;
    } else {
      if (!current.isVerbatim) {
        if (current.hasChildren) output.lineBreak(current.margin);
        else output.retract(current.mark);
      }
      output.tail += current.endTag;
    }
    this.prefixes.scope.restore(current.scopeSize);
    this.current = this.open[--this.depth];
    output.compact();
  }

  private closeTag(end: '>' | '/>'): void {
    const { current, prefixes } = this;
    current.namespace = prefixes.namespace ?? prefixes.resolve(current.name);
    const written = prefixes.forElement(current.namespace);
    const tags = written.asElement();
    current.endTag = tags.end;
    const tag = tags.start + prefixes.declarations + this.attributes;
    const problem = this.subset?.problemWithTag(written.text, tag, prefixes.scope.namespaces);
    if (problem) this.escaper.refuse('invalid-namespace', `${problem} Change the subset, or the element.`);
    this.output.tail += end === '>' && tag.length === tags.start.length ? tags.bareStart : tag + end;
    this.isTagOpen = false;
  }

  private qualifyAttribute(name: Name, value: XmlWriterValue, given: string | undefined): Name {
    const namespace = given === undefined ? this.prefixes.resolve(name) : given;
    this.prefixes.check(name, namespace);
    if (!this.attributeNames.add(name.localName, namespace)) this.refuseDuplicate(name);
    if (namespace === XML_NAMESPACE && name.localName === 'space' && String(value).trim() === 'preserve') {
      this.current.isVerbatim = true;
    }
    return name.withPrefix(this.prefixes.forAttribute(name.prefix, namespace));
  }

  private refuseDuplicate(name: Name): never {
    const reason = `The element already has an attribute with the name and the namespace of ${quote(name.text)}.`;
    return this.escaper.refuse('duplicate-attribute', reason);
  }
}
