import { XmlAttr, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

export class Order {
  @XmlAttr('id', String) id!: string;
  @XmlPath('customer', String) customer!: string;
  @XmlPath('placed', Date) placed!: Date;
  @XmlPath('sku', String) sku!: string;
  @XmlPath('quantity', Number) quantity!: number;
  @XmlPath('price', Number) price!: number;
  @XmlPath('paid', Boolean) paid!: boolean;
}

@XmlRoot('orders')
export class Orders {
  @XmlTag('order', () => [Order]) records: Order[] = [];
}
