import { XmlAttr, XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { text } from '../values/converters.js';

/** Where a journal's article was published (`prism:`). Its other tags are among the `extensions`. */
@XmlType({ prefixes })
export class Prism {
  @XmlPath('prism:publicationName', text, optional) publicationName?: string;
  @XmlPath('prism:issn', text, optional) issn?: string;
  @XmlPath('prism:eIssn', text, optional) eIssn?: string;
  @XmlPath('prism:doi', text, optional) doi?: string;
  @XmlPath('prism:url', text, optional) url?: string;
  @XmlPath('prism:volume', text, optional) volume?: string;
  @XmlPath('prism:number', text, optional) number?: string;
  @XmlPath('prism:section', text, optional) section?: string;
  @XmlPath('prism:startingPage', text, optional) startingPage?: string;
  @XmlPath('prism:endingPage', text, optional) endingPage?: string;
  /** As it is written, which may be only a year. */
  @XmlPath('prism:publicationDate', text, optional) publicationDate?: string;
  @XmlPath('prism:coverDate', text, optional) coverDate?: string;
}

/** What arXiv says of a paper (`arxiv:`). */
@XmlType({ prefixes })
export class Arxiv {
  @XmlPath('arxiv:comment', text, optional) comment?: string;
  @XmlPath('arxiv:journal_ref|arxiv:journal_reference', text, optional) journalRef?: string;
  @XmlPath('arxiv:doi', text, optional) doi?: string;
  @XmlAttr('arxiv:primary_category/@term', text, optional) primaryCategory?: string;
  /** Such as `new` or `replace`. */
  @XmlPath('arxiv:announce_type', text, optional) announceType?: string;
}
