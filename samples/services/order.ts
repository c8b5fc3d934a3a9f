import { XmlAttr, XmlPath, XmlRoot, XmlTag, xs } from 'xmlbind';

export class Line {
  @XmlAttr('sku') sku!: string;
  @XmlAttr('quantity', xs.int) quantity!: number;
  @XmlPath('.') name!: string;
}

@XmlRoot('order')
export class Order {
  @XmlAttr('id') id!: string;
  @XmlPath('email') email!: string;
  @XmlTag('line', () => [Line], { min: 1 }) lines: Line[] = [];
}

@XmlRoot('receipt')
export class Receipt {
  @XmlAttr('order') order!: string;
  @XmlPath('item', [String]) items: string[] = [];
}

export function receiptFor(order: Order): Receipt {
  const receipt = new Receipt();
  receipt.order = order.id;
  receipt.items = order.lines.map(({ quantity, name }) => `${quantity} × ${name}`);
  return receipt;
}
