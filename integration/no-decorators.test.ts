import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { checkout, sh } from './shell.js';

const { project } = inject('places');

/** A Node that strips types, which 20 does not. CI never skips: there a missing one fails the tests. */
const strippingNode = process.features.typescript ? process.execPath : process.env.NODE_24_PATH;
const skipStripping = strippingNode === undefined && !process.env.CI;
if (skipStripping) console.warn("The tests of Node's type stripping are skipped: set NODE_24_PATH to a Node 24.");

const ORDER = checkout('samples/schema/order.xml');

describe.each([
  ['generate', checkout('samples/schema/orders.xsd')],
  ['infer', ORDER],
])('Node alone runs what %s writes', (command, input) => {
  test.for([
    ['--js', 'mjs', process.execPath],
    ['--no-decorators', 'ts', strippingNode],
  ])('with %s', async ([flag, extension, node], { skip }) => {
    skip(extension === 'ts' && skipStripping);
    const folder = join(project, `${command}${flag}`);
    mkdirSync(folder);
    await sh(`xmlbind ${command} "${input}" --out model ${flag}`, folder);
    const program = `import { readFileSync } from 'node:fs';
      import { marshal, unmarshal } from 'xmlbind';
      import { Order } from './model/index.${extension}';
      const order = unmarshal(Order, marshal(unmarshal(Order, readFileSync(${JSON.stringify(ORDER)}))));
      console.log(order instanceof Order, order.line.map(({ quantity }) => quantity + 1).join());`;
    writeFileSync(join(folder, `main.${extension}`), program);
    expect(await sh(`"${node}" main.${extension}`, folder)).toBe('true 4,13\n');
  });
});
