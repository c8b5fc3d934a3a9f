import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { count } from '../values/converters.js';

/** Which page of a search's results a feed is (`opensearch:`). */
@XmlType({ prefixes })
export class OpenSearch {
  @XmlPath('opensearch:totalResults', count, optional) totalResults?: number;
  @XmlPath('opensearch:startIndex', count, optional) startIndex?: number;
  @XmlPath('opensearch:itemsPerPage', count, optional) itemsPerPage?: number;
}
