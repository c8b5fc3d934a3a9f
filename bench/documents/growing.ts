import { times } from './generated.js';

/** A document whose cost would grow with the square of its size in a careless parser. */
export interface Growing {
  /** `scale` is 1 or 10. Both are within the default limits. */
  xml(scale: number): string;
  /** A text rule with this path finds something. */
  readonly path: string;
  readonly chunk?: number;
}

const token = (open: string, close: string): Growing => ({
  xml: (scale) => `<a>${open}${'x'.repeat(100_000 * scale)}${close}.</a>`,
  path: '/a',
  chunk: 16,
});

export const GROWING: Readonly<Record<string, Growing>> = {
  // In chunks, since a tag over 64 KB is always cut, and both sizes should be.
  attributes: {
    xml: (scale) => `<a${times(900 * scale, (n) => ` a${10_000 + n}="v"`)}>.</a>`,
    path: '/a',
    chunk: 1024,
  },
  namespaces: {
    xml: (scale) =>
      `<a${times(450 * scale, (n) => ` xmlns:p${10_000 + n}="urn:${10_000 + n}" p${10_000 + n}:a="v"`)}>` +
      `${times(450 * scale, (n) => `<p${10_000 + n}:b xmlns:q="urn:q"/>`)}.</a>`,
    path: '/a',
    chunk: 1024,
  },
  descendants: { xml: (scale) => `${'<a>.'.repeat(99 * scale)}${'</a>'.repeat(99 * scale)}`, path: '//a//a//a' },
  'chunked-text': token('', ''),
  'chunked-cdata': token('<![CDATA[', ']]>'),
  'chunked-comment': token('<!--', '-->'),
  'chunked-attribute': token('<b c="', '"/>'),
};
