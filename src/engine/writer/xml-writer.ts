import { quote, XmlError } from '../errors/xml-error.js';
import type { XmlDoctypeOptions } from './doctype.js';
import { WrittenDocument } from './document.js';
import type { XmlWriterValue } from './escaper.js';
import { commentMarkup, instructionMarkup } from './markup.js';
import { qualifiedName } from './names.js';
import { checkString } from './refuse.js';

/**
 * Writes one well-formed XML document, call by call, to a string, to bytes or to a stream.
 * A call that would make it ill-formed, or change a value, throws an `XmlError` and writes nothing.
 *
 * ```ts
 * new XmlWriter({ indent: 2 }).start('feed', ATOM).attribute('xml:lang', 'en').element('title', 'R&D').end().toString();
 * ```
 */
export class XmlWriter extends WrittenDocument {
  /** Writes the XML declaration, which must come first. */
  declaration(options?: { readonly standalone?: boolean | undefined }): this {
    this.checkUsable();
    this.prolog.declaration(options?.standalone);
    return this;
  }

  /** Writes the DOCTYPE, which must come before the root element. */
  doctype(name: string, options?: XmlDoctypeOptions): this {
    this.checkUsable();
    this.prolog.doctype(name, options ?? {});
    return this;
  }

  /**
   * Opens an element. With a `namespace` (`''` for none), it is put into that one: a prefix in `name` is used if it can
   * be, and whatever is needed is declared. Without, `name` means what it would in the document at this place.
   */
  start(name: string, namespace?: string): this {
    this.checkUsable();
    const checked = qualifiedName(name, this.escaper);
    this.prefixes.check(checked, namespace);
    if (this.elements.depth === 0) {
      if (this.elements.current.hasChildren) {
        this.refuse('outside-root', `A document has one root element, and <${name}> would be a second.`);
      }
      this.prolog.line('');
    }
    this.elements.start(checked, namespace);
    return this;
  }

  /** Adds an attribute to the open start tag. With no prefix and no `namespace`, it is in no namespace. */
  attribute(name: string, value: XmlWriterValue, namespace?: string): this {
    this.checkTagOpen('An attribute');
    this.elements.attribute(qualifiedName(name, this.escaper), value, namespace);
    return this;
  }

  /** Declares a prefix, or with `''` the default namespace, on the open start tag, unless it is in scope already. */
  declare(prefix: string, namespace: string): this {
    this.checkTagOpen('A namespace declaration');
    this.prefixes.declare(prefix, namespace);
    return this;
  }

  /** The prefix that a namespace has here: `''` if it is the default, and `undefined` if it is not declared. */
  prefixOf(namespace: string): string | undefined {
    if (this.elements.isTagOpen) return this.prefixes.inScope(namespace);
    const { scope } = this.prefixes;
    return namespace === scope.defaultNamespace ? '' : scope.prefixOf(namespace);
  }

  /**
   * A name as a QName value for an attribute of the open start tag, such as `xsi:type`, or for the element's text.
   * It declares a prefix if one is needed: the one in `name`, if it can.
   */
  qualify(name: string, namespace: string): string {
    this.checkTagOpen('A call of qualify()');
    const checked = qualifiedName(name, this.escaper);
    checkString(namespace, 'A namespace', this.refuse);
    this.prefixes.check(checked, namespace);
    return checked.withPrefix(this.prefixes.forValue(checked.prefix, namespace)).text;
  }

  /** Says that the current element has text, or must stay as it is written: nothing inside it is indented. */
  mixed(): this {
    this.checkInElement('A call of mixed()');
    this.elements.keepVerbatim();
    return this;
  }

  /** Writes text, escaped. Outside the root element it can only be white space. */
  text(value: XmlWriterValue): this {
    this.checkUsable();
    if (this.elements.depth === 0) this.prolog.space(value as string);
    else this.elements.characters(this.escaper.text(value));
    return this;
  }

  /** Writes text as CDATA. `]]>`, a carriage return and a character that the encoding lacks split the section. */
  cdata(value: XmlWriterValue): this {
    this.checkInElement('CDATA');
    this.elements.characters(this.escaper.cdata(value));
    return this;
  }

  /** Writes `&name;`, for one of XML's five entities, a character such as `#xA0`, or an entity of the DOCTYPE. */
  entity(name: string): this {
    this.checkInElement('A reference');
    const namespaces = this.elements.isTagOpen ? this.prefixes.forContent() : this.prefixes.scope.namespaces;
    this.elements.characters(this.prolog.reference(name, namespaces));
    return this;
  }

  /** Writes a comment, which cannot hold `--` or end with `-`. */
  comment(text: string): this {
    this.checkUsable();
    return this.aside(commentMarkup(text, this.escaper));
  }

  /** Writes a processing instruction, whose data cannot hold `?>`. */
  instruction(target: string, data = ''): this {
    this.checkUsable();
    return this.aside(instructionMarkup(target, data, this.escaper));
  }

  /** Writes a whole element that has only text. `''` gives an empty-element tag. */
  element(name: string, value: XmlWriterValue, namespace?: string): this {
    this.checkUsable();
    const escaped = this.escaper.text(value);
    if (namespace === undefined) this.checkPrefixKnown(name);
    this.start(name, namespace);
    try {
      if (escaped !== '') this.elements.characters(escaped);
      this.elements.end();
    } catch (error) {
      // A subset's default attributes can refuse the tag, which is then left open.
      if (error instanceof XmlError) this.fail(error);
      throw error;
    }
    return this;
  }

  /** Closes the current element. A `name` or a `namespace`, if given, must be that element's. */
  end(name?: string, namespace?: string): this {
    this.checkUsable();
    if (this.elements.depth === 0) this.refuse('mismatched-tag', 'end() was called with no element open.');
    if (name !== undefined && name !== this.name) {
      this.refuse('mismatched-tag', `end() was called for <${String(name)}>, but the open element is <${this.name}>.`);
    }
    if (namespace !== undefined && namespace !== this.namespace) {
      const open = `<${this.name}> is in ${quote(this.namespace ?? '')}`;
      this.refuse('mismatched-tag', `end() was called for the namespace ${quote(String(namespace))}, but ${open}.`);
    }
    this.elements.end();
    return this;
  }

  /** Closes every open element, and finishes the document. */
  endDocument(): this {
    while (this.depth > 0) this.end();
    return this.finish();
  }

  private aside(markup: string): this {
    if (this.elements.depth === 0) this.prolog.line(markup);
    else {
      this.elements.breakLine();
      this.output.tail += markup;
    }
    return this;
  }

  /** The parent's start tag may be about to declare the prefix, as its own. */
  private checkPrefixKnown(name: string): void {
    const checked = qualifiedName(name, this.escaper);
    if (checked.prefix === '' || (this.elements.isTagOpen && checked.prefix === this.elements.current.name.prefix))
      return;
    this.prefixes.resolve(checked);
  }

  private checkInElement(what: string): void {
    this.checkUsable();
    if (this.elements.depth === 0)
      this.refuse('outside-root', `${what} belongs inside an element. Call start() first.`);
  }

  private checkTagOpen(what: string): void {
    this.checkUsable();
    if (!this.elements.isTagOpen) this.refuse('invalid-write', `${what} belongs after start() and before any content.`);
  }
}
