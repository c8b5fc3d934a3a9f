import { XmlPath } from '../../decorators/xml-path.js';
import { XmlType } from '../../decorators/xml-type.js';
import { html, optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { atomDate, text } from '../values/converters.js';

/** The Dublin Core elements (`dc:`) and dates (`dcterms:`) of a feed or an item. */
@XmlType({ prefixes })
export class DublinCore {
  @XmlPath('dc:title|dcterms:title', text, html) title?: string;
  @XmlPath('dc:creator|dcterms:creator|dc:author', [text], { content: 'html' }) creators: string[] = [];
  @XmlPath('dc:subject|dcterms:subject|dc:subject/*/rdf:li', [text]) subjects: string[] = [];
  @XmlPath('dc:description|dcterms:description', text, html) description?: string;
  @XmlPath('dc:publisher', text, optional) publisher?: string;
  @XmlPath('dc:contributor', [text]) contributors: string[] = [];
  @XmlPath('dc:date|dcterms:date', atomDate, optional) date?: Date;
  @XmlPath('dc:type', text, optional) type?: string;
  @XmlPath('dc:format', text, optional) format?: string;
  @XmlPath('dc:identifier', text, optional) identifier?: string;
  @XmlPath('dc:source', text, optional) source?: string;
  @XmlPath('dc:language', text, optional) language?: string;
  @XmlPath('dc:relation', text, optional) relation?: string;
  @XmlPath('dc:coverage', text, optional) coverage?: string;
  @XmlPath('dc:rights', text, optional) rights?: string;
  @XmlPath('dcterms:created', atomDate, optional) created?: Date;
  @XmlPath('dcterms:issued', atomDate, optional) issued?: Date;
  @XmlPath('dcterms:modified', atomDate, optional) modified?: Date;
}
