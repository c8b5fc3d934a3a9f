import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import type { Comment, Order, Point } from './records.js';
import { READERS } from './saxes-binding.js';

/** The records in the shape that both builders take, with `@` before an attribute's name and `#` for text. */
export const TREES: Readonly<Record<string, (records: never[]) => object>> = {
  bugzilla: (comments: Comment[]) => ({
    bugzilla: {
      bug: {
        long_desc: comments.map(({ id, who, name, text }) => ({
          commentid: id,
          who: { '@name': name, '#': who },
          thetext: text,
        })),
      },
    },
  }),
  attributes: (points: Point[]) => ({
    map: {
      point: points.map(({ id, lat, lon, version, user, visible }) => ({
        '@id': id,
        '@lat': lat,
        '@lon': lon,
        '@version': version,
        '@user': user,
        '@visible': visible,
      })),
    },
  }),
  'every-value': (orders: Order[]) => ({
    orders: {
      order: orders.map(({ id, customer, placed, sku, quantity, price, paid }) => ({
        '@id': id,
        customer,
        placed: placed?.toISOString(),
        sku,
        quantity,
        price,
        paid,
      })),
    },
  }),
};

export const recordsOf = (job: string): never[] => READERS[job](documentOf(job)) as never[];

/** What a contender wrote is compared by reading it back with saxes. */
export function writingTask(job: string, write: () => string): Task {
  // Measuring the string flattens it, as any use of it would, so nobody gains by leaving a rope.
  const run = (): { xml: string; size: number } => {
    const xml = write();
    return { xml, size: Buffer.byteLength(xml) };
  };
  return { run, values: ({ xml }: { xml: string }) => READERS[job](Buffer.from(xml)), size: run().size };
}
