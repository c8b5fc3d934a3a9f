import { expect, it } from 'vitest';
import { Stops } from '../../../src/engine/writer/stops.js';

const stops = new Stops('&<');

it('finds a stop at any place in short and long text', () => {
  for (let at = 0; at < 150; at++) {
    const text = `&${'x'.repeat(at)}<${'é'.repeat(at % 3 ? 100 : 0)}`;
    expect([0, 1, at + 2].map((from) => stops.next(text, from))).toEqual([0, at + 1, -1]);
  }
});

it('passes over a huge value without running out of stack', () => {
  expect(stops.next(`${'x'.repeat(100_000_000)}<`, 0)).toBe(100_000_000);
});
