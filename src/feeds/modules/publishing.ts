import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { atomDate, text, yesOrNo } from '../values/converters.js';

/** What the Atom Publishing Protocol (`app:`, RFC 5023) says of an entry. Blogger's exports mark drafts with it. */
@XmlType({ prefixes })
export class AtomPublishing {
  @XmlPath('app:edited', atomDate, optional) edited?: Date;
  @XmlPath('app:control/app:draft', yesOrNo, optional) draft?: boolean;
}

/** Scripting News's tags (`source:`), which Micro.blog writes too. The others are among the `extensions`. */
@XmlType({ prefixes })
export class Scripting {
  /** Of an item: its text as Markdown. */
  @XmlPath('source:markdown', text, optional) markdown?: string;
  /** Of a channel: the URL of an OPML list of the feeds that its author reads. */
  @XmlPath('source:blogroll', text, optional) blogroll?: string;
  /** Of a channel: the feed's own URL. */
  @XmlPath('source:self', text, optional) self?: string;
}
