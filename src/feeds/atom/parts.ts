import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { ATOM, prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { atomDate, baseUrl, count, text } from '../values/converters.js';
import { AtomElement } from './text.js';

/** An author or contributor (RFC 4287 §3.2). */
@XmlType({ xmlns: ATOM, prefixes, beforeWrite: demandFields('An Atom person', 'name') })
export class AtomPerson extends AtomElement {
  @XmlPath('name|.', text, optional) name?: string;
  @XmlPath('uri|url|homepage', text, optional) uri?: string;
  @XmlAttr('uri/@xml:base|url/@xml:base', baseUrl, optional) uriBase?: string;
  @XmlPath('email', text, optional) email?: string;

  constructor(name?: string) {
    super();
    this.name = name;
  }
}

/** A link (RFC 4287 §4.2.7), in Atom or inside RSS. */
@XmlType({ xmlns: ATOM, prefixes, beforeWrite: demandFields('An Atom link', 'href') })
export class AtomLink extends AtomElement {
  /** The URL, as it is written. */
  @XmlPath('@href|@atom:href|.', text, optional) href?: string;
  /** Such as `self` or `enclosure`. None means `alternate`. */
  @XmlAttr('@rel|@atom:rel', text, optional) rel?: string;
  @XmlAttr('@type|@atom:type', text, optional) type?: string;
  @XmlAttr('hreflang', text, optional) hreflang?: string;
  @XmlAttr('title', text, optional) title?: string;
  /** In bytes. */
  @XmlAttr('length', count, optional) length?: number;
  /** Of a `replies` link: how many there are (RFC 4685 §4). */
  @XmlAttr('thr:count', count, optional) replyCount?: number;
  @XmlAttr('thr:updated', atomDate, optional) repliesUpdated?: Date;

  constructor(href?: string, rel?: string) {
    super();
    this.href = href;
    this.rel = rel;
  }
}

/** A category (RFC 4287 §4.2.2). */
@XmlType({ beforeWrite: demandFields('An Atom category', 'term') })
export class AtomCategory extends AtomElement {
  @XmlPath('@term|.', text, optional) term?: string;
  @XmlAttr('scheme', text, optional) scheme?: string;
  @XmlAttr('label', text, optional) label?: string;

  constructor(term?: string) {
    super();
    this.term = term;
  }
}

/** The program that made a feed (RFC 4287 §4.2.4). */
export class AtomGenerator extends AtomElement {
  @XmlPath('.', text, optional) name?: string;
  @XmlAttr('@uri|@url', text, optional) uri?: string;
  @XmlAttr('version', text, optional) version?: string;
}
