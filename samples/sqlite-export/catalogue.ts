import { XmlAttr, XmlPath, XmlRoot, XmlTag, xs } from 'xmlbind';

export class Product {
  @XmlAttr('sku') sku!: string;
  @XmlPath('name') name!: string;
  @XmlPath('price', xs.decimal) price!: string;
  @XmlPath('updated', Date) updated!: Date;
}

@XmlRoot('catalogue')
export class Catalogue {
  @XmlTag('product', () => [Product]) products: Product[] = [];
}
