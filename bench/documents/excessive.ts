import { times } from './generated.js';

/** Ends at 1 GB, so that a limit that fails to act is an error and not a hang. */
function* endless(start: string, piece: string): Generator<Buffer> {
  yield Buffer.from(start);
  const chunk = Buffer.from(piece.repeat(Math.ceil(65_536 / piece.length)));
  for (let size = 0; size < 1e9; size += chunk.length) yield chunk;
}

const whole = (xml: string): Buffer[] => [Buffer.from(xml)];

const entities = (count: number, references: number): string =>
  `<!DOCTYPE a [<!ENTITY e0 "laugh">${times(count, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(references)}">`)}]><a>&e${count};</a>`;

/** Documents far past a limit, each with the limit that must refuse it. */
export const EXCESSIVE: Readonly<Record<string, [limit: string, chunks: () => Iterable<Buffer>]>> = {
  depth: ['depth', () => endless('', '<a>')],
  attributes: ['attributes', () => whole(`<a${times(500_000, (n) => ` a${n}=""`)}/>`)],
  name: ['nameLength', () => whole(`<${'a'.repeat(10_000_000)}/>`)],
  text: ['valueSize', () => endless('<a>', 'x')],
  'text-between-children': ['valueSize', () => endless('<a>', `${'x'.repeat(200)}<b/>`)],
  'nested-contents': ['entityExpansion', () => endless(`<a>${'<c>'.repeat(900)}`, '<b/>')],
  'attribute-value': ['valueSize', () => endless('<a b="', 'x')],
  comment: ['valueSize', () => endless('<a><!--', 'x')],
  'entity-depth': ['entityDepth', () => whole(entities(1000, 1))],
  'billion-laughs': ['entityExpansion', () => whole(entities(9, 10))],
  'entity-repeats': [
    'entityExpansion',
    () => whole(`<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'&e;'.repeat(50_000)}</a>`),
  ],
};
