import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { count, text, trueOrFalse } from '../values/converters.js';

/** What identifies an item. */
export class RssGuid {
  @XmlPath('.', text, optional) value?: string;
  /** Whether the value is the item's URL. Absent means that it is. */
  @XmlAttr('isPermaLink', trueOrFalse, optional) isPermaLink?: boolean;

  constructor(value?: string, isPermaLink?: boolean) {
    this.value = value;
    this.isPermaLink = isPermaLink;
  }
}

/** A category of a channel or an item. */
export class RssCategory {
  @XmlPath('.|@term', text, { optional: true, content: 'all' }) name?: string;
  /** The taxonomy that it belongs to. */
  @XmlAttr('domain', text, optional) domain?: string;

  constructor(name?: string) {
    this.name = name;
  }
}

/** A file that goes with an item. It also reads RSS 1.0's `enc:enclosure`. */
@XmlType({ prefixes, beforeWrite: demandFields('An RSS enclosure', 'url', 'length', 'type') })
export class RssEnclosure {
  @XmlPath('@url|@rdf:resource|@resource|@enc:url|@href|.', text, optional) url?: string;
  /** In bytes. 0 stands for an unknown length. */
  @XmlAttr('@length|@enc:length', count) length = 0;
  /** The media type. */
  @XmlAttr('@type|@enc:type', text, optional) type?: string;

  constructor(url?: string, type?: string, length = 0) {
    this.url = url;
    this.type = type;
    this.length = length;
  }
}

/** The channel that an item came from. */
@XmlType({ beforeWrite: demandFields('An RSS source', 'url') })
export class RssSource {
  @XmlAttr('url', text, optional) url?: string;
  @XmlPath('.', text, optional) title?: string;
}

/** A channel's logo. */
@XmlType({ xmlns: '', prefixes, beforeWrite: demandFields('An RSS image', 'url', 'title', 'link') })
export class RssImage {
  @XmlPath('url|@rdf:resource|@rdf:about|@url|@href|.', text, optional) url?: string;
  @XmlPath('title', text, optional) title?: string;
  @XmlPath('link', text, optional) link?: string;
  @XmlPath('width', count, optional) width?: number;
  @XmlPath('height', count, optional) height?: number;
  @XmlPath('description', text, optional) description?: string;
}

/** A text box that a reader may show with a channel. */
@XmlType({ xmlns: '', beforeWrite: demandFields('An RSS text input', 'title', 'description', 'name', 'link') })
export class RssTextInput {
  @XmlPath('title', text, optional) title?: string;
  @XmlPath('description', text, optional) description?: string;
  @XmlPath('name', text, optional) name?: string;
  @XmlPath('link', text, optional) link?: string;
}

/** A service that tells subscribers of a channel's changes. */
export class RssCloud {
  @XmlAttr('domain', text, optional) domain?: string;
  @XmlAttr('port', count, optional) port?: number;
  @XmlAttr('path', text, optional) path?: string;
  @XmlAttr('registerProcedure', String) registerProcedure = '';
  @XmlAttr('protocol', text, optional) protocol?: string;
}
