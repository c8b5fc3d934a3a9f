import { XmlPath, XmlType } from '../../decorators/index.js';
import { optional } from '../field-options.js';
import { prefixes } from '../namespaces.js';
import { coordinates, decimal, text } from '../values/converters.js';

/** Where a feed or an item is on Earth. Each shape is pairs of latitude and longitude. It is written as GeoRSS Simple. */
@XmlType({ prefixes })
export class GeoRss {
  @XmlPath('georss:point|georss:where/gml:Point/gml:pos', coordinates, optional) point?: number[];
  @XmlPath('georss:line|georss:where/gml:LineString/gml:posList', coordinates, optional) line?: number[];
  @XmlPath('georss:polygon|georss:where/gml:Polygon/gml:exterior/gml:LinearRing/gml:posList', coordinates, optional)
  polygon?: number[];
  /** The lower corner, then the upper. */
  @XmlPath('georss:box', coordinates, optional) box?: number[];
  /** In metres. */
  @XmlPath('georss:elev', decimal, optional) elevation?: number;
  /** In metres. */
  @XmlPath('georss:radius', decimal, optional) radius?: number;
  @XmlPath('georss:featureName', text, optional) featureName?: string;
  /** From the W3C's older vocabulary, `geo:lat`. */
  @XmlPath('geo:lat|geo:Point/geo:lat', decimal, optional) latitude?: number;
  @XmlPath('geo:long|geo:Point/geo:long', decimal, optional) longitude?: number;
}
