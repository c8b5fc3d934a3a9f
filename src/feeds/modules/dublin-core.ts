import { XmlPath, XmlType } from '../../decorators/index.js';
import { html, optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { atomDate, text } from '../values/converters.js';

/**
 * The Dublin Core elements (`dc:`) and dates (`dcterms:`) of a feed or an item. A second `dc:identifier`, `dc:type` or
 * the like is among the `extensions`.
 */
@XmlType({ prefixes })
export class DublinCore {
  @XmlPath('dc:title|dcterms:title', text, html) title?: string;
  @XmlPath('dc:creator|dcterms:creator|dc:author', [text], { content: 'html' }) creators: string[] = [];
  @XmlPath('dc:subject|dcterms:subject|dc:subject/*/rdf:li', [text]) subjects: string[] = [];
  @XmlPath('dc:description|dcterms:description', text, html) description?: string;
  @XmlPath('dc:publisher[1]', text, optional) publisher?: string;
  @XmlPath('dc:contributor', [text]) contributors: string[] = [];
  @XmlPath('dc:date|dcterms:date', atomDate, optional) date?: Date;
  @XmlPath('dc:type[1]', text, optional) type?: string;
  @XmlPath('dc:format[1]', text, optional) format?: string;
  @XmlPath('dc:identifier[1]', text, optional) identifier?: string;
  @XmlPath('dc:source[1]', text, optional) source?: string;
  @XmlPath('dc:language', text, optional) language?: string;
  @XmlPath('dc:relation[1]', text, optional) relation?: string;
  @XmlPath('dc:coverage[1]', text, optional) coverage?: string;
  @XmlPath('dc:rights', text, optional) rights?: string;
  @XmlPath('dcterms:created', atomDate, optional) created?: Date;
  @XmlPath('dcterms:issued', atomDate, optional) issued?: Date;
  @XmlPath('dcterms:modified', atomDate, optional) modified?: Date;
}
