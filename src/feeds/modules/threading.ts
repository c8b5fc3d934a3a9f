import { XmlAttr, XmlPath, XmlTag, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { demandFields } from '../requirements.js';
import { count, text } from '../values/converters.js';

/** What an item answers (RFC 4685 §3). */
@XmlType({ beforeWrite: demandFields('A thr:in-reply-to', 'ref') })
export class InReplyTo {
  /** The ID of that entry. */
  @XmlAttr('ref', text, optional) ref?: string;
  @XmlAttr('href', text, optional) href?: string;
  @XmlAttr('type', text, optional) type?: string;
  @XmlAttr('source', text, optional) source?: string;
}

/** The threading elements (`thr:`, RFC 4685) of an item. */
@XmlType({ prefixes })
export class Threading {
  @XmlTag('thr:in-reply-to', () => [InReplyTo]) inReplyTo: InReplyTo[] = [];
  /** How many replies the item has. */
  @XmlPath('thr:total', count, optional) total?: number;
}
