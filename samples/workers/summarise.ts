// The task that each thread runs. It gives back a little plain data: instances would lose their classes on the way.
import { createReadStream } from 'node:fs';
import { unmarshalEach, XmlAttr, XmlError, XmlPath, XmlRoot, XmlTag } from 'xmlbind';

class Order {
  @XmlAttr('id', String) id!: string;
  @XmlPath('total', Number) total!: number;
}

@XmlRoot('orders')
class Orders {
  @XmlTag('order', () => [Order]) orders: Order[] = [];
}

export type Summary = { count: number; total: number } | { code: string; line: number | undefined };

export default async function summarise(file: string): Promise<Summary> {
  const summary = { count: 0, total: 0 };
  try {
    for await (const order of unmarshalEach(Orders, 'orders', createReadStream(file))) {
      summary.count++;
      summary.total += order.total;
    }
    return summary;
  } catch (error) {
    // An error that is thrown across threads loses its code and its place.
    if (error instanceof XmlError) return { code: error.code, line: error.line };
    throw error;
  }
}
