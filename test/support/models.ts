import fc from 'fast-check';
import { defineBinding, XmlAttr, XmlPath, XmlTag } from 'xmlbind';

const AWKWARD = [
  '<',
  '>',
  '&',
  '"',
  "'",
  ']]>',
  '&amp;',
  ' ',
  '\t',
  '\n',
  '\r',
  '\r\n',
  'é',
  '€',
  '😀',
  '\x85',
  '\u2028',
  'p:',
  'a',
  '0',
];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 6 });

const simple = fc.constantFrom(
  { type: String, values: text },
  { type: String, values: text },
  { type: Number, values: fc.double() },
  { type: Boolean, values: fc.boolean() },
  { type: BigInt, values: fc.bigInt() },
  { type: Date, values: fc.date({ noInvalidDate: true, min: new Date('0001-01-01'), max: new Date('9999-01-01') }) },
  { type: Uint8Array, values: fc.uint8Array({ minLength: 1 }) },
);

/** How many values a field has, applied to its type, its options and its values. */
const SHAPES = {
  one: (type, values) => [type, {}, values],
  optional: (type, values) => [type, { optional: true }, fc.option(values, { nil: undefined })],
  nillable: (type, values) => [type, { nillable: true }, fc.option(values)],
  list: (type, values) => [[type], {}, fc.array(values, { maxLength: 3 })],
  map: (type, values) => [
    [type],
    { key: '@key' },
    fc.array(fc.tuple(text, values), { maxLength: 3 }).map((entries) => new Map(entries)),
  ],
};

/** Each field is a function of its own unique name, and gives its binding and its values. */
export const { model } = fc.letrec((tie) => {
  const prefix = fc.constantFrom('', '', 'p:', '[urn:spelled]');
  const route = fc
    .tuple(fc.constantFrom('', '', 'w/', 'w/p:v/', 'u[@k="1"]/x/'), prefix)
    .map((parts) => parts.join(''));
  const shape = fc.constantFrom(...Object.values(SHAPES));
  const element = fc
    .tuple(route, simple, shape, fc.boolean())
    .map(([route, { type, values }, shape, cdata]) => (name) => {
      const [shaped, options, all] = shape(type, values);
      return [XmlPath(route + name, shaped, { ...options, cdata }), all];
    });
  const attribute = fc
    .tuple(fc.constantFrom('', 'w/'), prefix, simple, fc.constantFrom(SHAPES.one, SHAPES.optional))
    .map(([route, prefix, { type, values }, shape]) => (name) => {
      const [, options, all] = shape(type, values);
      return [XmlAttr(`${route}@${prefix}${name}`, type, options), all];
    });
  const object = fc.tuple(route, tie('model'), shape).map(([route, { binding, values }, shape]) => (name) => {
    const [shaped, options, all] = shape(binding, values);
    return [XmlTag(route + name, () => shaped, options), all];
  });
  const choice = fc.tuple(simple, tie('model'), fc.boolean()).map(([a, b, mixed]) => (name) => {
    const item = fc.oneof(
      a.values.map((value) => ({ name: 'a', value })),
      b.values.map((value) => ({ name: 'p:b', value })),
    );
    const run = mixed ? text : fc.constant('');
    const items = fc
      .array(fc.tuple(run, item), { maxLength: 3 })
      .map((pairs) => pairs.flat().filter((each) => each !== ''));
    return [XmlTag(`${name}/*`, () => [{ a: a.type, 'p:b': b.binding }], { named: true, mixed }), items];
  });
  const field = fc.oneof(
    { maxDepth: 2, depthIdentifier: 'model' },
    fc.oneof(element, attribute),
    element,
    object,
    choice,
  );
  const xmlns = fc.constantFrom(undefined, '', 'urn:a', 'urn:p');
  return { model: fc.tuple(fc.array(field, { maxLength: 5 }), xmlns).map(([makers, xmlns]) => bind(makers, xmlns)) };
});

function bind(makers, xmlns) {
  class Model {}
  const made = makers.map((make, index) => [`f${index}`, make(`n${index}`)]);
  const column = (index) => Object.fromEntries(made.map(([key, parts]) => [key, parts[index]]));
  const binding = defineBinding(Model, { root: 'r', xmlns, prefixes: { p: 'urn:p' }, fields: column(0) });
  return { binding, values: fc.record(column(1)).map((data) => Object.assign(new Model(), data)) };
}

/** A random class, and a random instance of it. */
export const documents = model.chain(({ binding, values }) => values.map((value) => ({ binding, value })));

/** A class with the root `<r>` and these fields. */
export const bindFields = (fields, options = {}) => defineBinding(class R {}, { root: 'r', fields, ...options });
