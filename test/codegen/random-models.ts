import fc from 'fast-check';
import { schema } from './constructs.js';

const occurrences = fc.constantFrom([1, 1], [1, 1], [1, 1], [0, 1], [0, 1], [0, 9], [1, 9], [2, 3]);
const leaf = fc.record({ name: fc.constantFrom(...'abcdefgh'), occurs: occurrences });
const group = (depth) =>
  fc.record({
    kind: fc.constantFrom('sequence', 'choice'),
    occurs: occurrences,
    parts: fc.array(depth === 0 ? leaf : fc.oneof(leaf, group(depth - 1)), { minLength: 1, maxLength: 3 }),
  });

function xsdOf({ name, kind, parts, occurs: [min, max] }) {
  const counts = `minOccurs="${min}" maxOccurs="${max === 9 ? 'unbounded' : max}"`;
  if (name) return `<xs:element name="${name}" type="xs:int" ${counts}/>`;
  return `<xs:${kind} ${counts}>${parts.map(xsdOf).join('')}</xs:${kind}>`;
}

/** The sequences of names that a particle allows. */
function namesIn({ name, kind, parts, occurs: [min, max] }) {
  const once = name ? fc.constant(name) : (kind === 'choice' ? fc.oneof : fc.tuple)(...parts.map(namesIn));
  return fc.array(once, { minLength: min, maxLength: Math.min(max, 3) }).map((names) => names.flat(Infinity));
}

const models = fc.sample(group(2), { seed: 6, numRuns: 120 });

/** One schema with a root for each of many random content models. */
export const randomSchema = schema(
  models
    .map((model, n) => `<xs:element name="m${n}"><xs:complexType>${xsdOf(model)}</xs:complexType></xs:element>`)
    .join('\n'),
);

/** Valid documents, each with the name of its root's class. */
export const randomDocuments = models.flatMap((model, n) =>
  fc.sample(namesIn(model), { seed: n, numRuns: 10 }).map((names) => {
    const content = names.map((name, value) => `<${name}>${value}</${name}>`).join('');
    return [`M${n}`, `<m${n} xmlns="urn:t">${content}</m${n}>`];
  }),
);
