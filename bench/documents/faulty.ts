import { ok, rejects } from 'node:assert';
import {
  AnyAttribute,
  AnyElement,
  type Bindable,
  defineBinding,
  idRef,
  marshal,
  restrict,
  type UnmarshalOptions,
  unmarshal,
  unmarshalEach,
  XmlAttr,
  XmlPath,
  XmlTag,
  xs,
} from 'xmlbind';
import { readFeed } from 'xmlbind/feeds';
import { times } from './generated.js';
import { holding } from './large-values.js';

/** Prepares some work on a document of up to 1 MB, for a `scale` of 1 or 10. The work checks its own result. */
export type Workload = (scale: number) => () => Promise<void>;

class Line {
  a!: string;
  n!: number;
}
defineBinding(Line, { fields: { a: XmlAttr('a', String), n: XmlPath('n', Number) } });

class Link {
  id!: string;
  next?: Link;
}
defineBinding(Link, {
  fields: {
    id: XmlAttr('id', String, { id: true }),
    next: XmlAttr(
      'next',
      idRef(() => Link),
      { optional: true },
    ),
  },
});
const lines = holding(XmlTag('.//l', () => [Line]));

function reading(type: Bindable<never>, xml: (scale: number) => string, options: UnmarshalOptions = {}): Workload {
  return (scale) => {
    const bytes = Buffer.from(xml(scale));
    return async () => {
      let warnings = 0;
      unmarshal(type, bytes, { ...options, onWarning: () => warnings++ });
      ok(warnings > 0);
    };
  };
}

function refusing(
  type: Bindable<never>,
  xml: (scale: number) => string,
  code: string,
  options?: UnmarshalOptions,
): Workload {
  return (scale) => {
    const bytes = Buffer.from(xml(scale));
    return () => rejects(async () => unmarshal(type, bytes, options), { code });
  };
}

function mismatching(pattern: string, text: (length: number) => string): Workload {
  const type = holding(XmlPath('.', restrict(xs.string, { pattern })));
  return refusing(type, (scale) => `<r>${text(scale * 20_000)}\n!</r>`, 'invalid-value');
}

function rewriting(type: Bindable<never>, xml: (scale: number) => string, options?: UnmarshalOptions): Workload {
  return (scale) => {
    const text = xml(scale);
    return async () => ok(marshal(type, unmarshal(type, text, options)).length > text.length / 2);
  };
}

const many = (piece: string) => (scale: number) => `<r>${piece.repeat(scale * 2500)}</r>`;
const deep = (name: string, depth: number, inside: string): string =>
  `<r>${`<${name}>`.repeat(depth)}${inside}${`</${name}>`.repeat(depth)}</r>`;
const recover = { mode: 'recover' } as const;
const anything = holding(XmlTag('*', () => [AnyElement]));

/** Small documents whose cost, in classes, could be out of all proportion. */
export const FAULTY: Readonly<Record<string, Workload>> = {
  'pattern-of-wildcards': mismatching('.+@.+\\..+', (length) => '@.'.repeat(length / 2)),
  'pattern-of-nested-loops': mismatching('(\\w+ ?)*', (length) => 'a'.repeat(length)),
  'pattern-of-nested-counts': mismatching('(\\w{1,3} ?){1,90000}', (length) => 'a'.repeat(length / 2)),
  'collected-errors': refusing(lines, many('<l/>'), 'multiple-errors', { onError: 'collect' }),
  'skipped-items': reading(lines, many('<l a=""><n>x</n></l><l a=""><n>1</n></l>'), { onError: 'skip' }),
  'faults-among-many-names': reading(lines, (scale) => `<r>${times(scale * 2500, (n) => `<l><x${n}/></l>`)}</r>`, {
    onError: 'warn',
  }),
  'faults-deep-down': reading(lines, (scale) => deep('a'.repeat(200), 90 * scale, '<l/>'.repeat(scale * 1000)), {
    onError: 'warn',
  }),
  'dangling-references': reading(
    holding(XmlTag('l', () => [Link])),
    (scale) => `<r>${times(scale * 2500, (n) => `<l id="${n}"${n % 2 ? ' next="x"' : ''}/>`)}</r>`,
    { onError: 'skip' },
  ),
  'stray-end-tags': reading(lines, (scale) => deep('a', 90 * scale, '</b>'.repeat(scale * 2500)), recover),
  'bare-ampersands': reading(lines, many('& & '), recover),
  'unended-comments': reading(lines, many('<!-- <?a '), recover),
  'unended-quotes': reading(lines, many('<a b="<c d=\' '), { ...recover, limits: { depth: Infinity } }),
  'wildcard-attributes': rewriting(
    holding(XmlAttr('*', [AnyAttribute])),
    (scale) => `<r${times(scale * 900, (n) => ` a${n}="v"`)}/>`,
  ),
  'wildcard-prefixes': rewriting(
    anything,
    (scale) =>
      `<r${times(scale * 900, (n) => ` xmlns:p${n}="u${n}"`)}>${times(scale * 900, (n) => `<p${n}:a>p${n}:b</p${n}:a>`)}</r>`,
  ),
  'outer-prefixes': rewriting(
    holding(XmlPath('v', [String], { content: 'outer' })),
    (scale) =>
      `<r><v${times(scale * 900, (n) => ` xmlns:p${n}="u${n}"`)}>${times(scale * 900, (n) => `<p${n}:a>p${n}:b</p${n}:a>`)}</v></r>`,
  ),
  'huge-namespace': refusing(
    anything,
    (scale) => `<r xmlns:p="${'u'.repeat(50_000)}">${'<p:a/>'.repeat(scale * 2500)}</r>`,
    'limit-exceeded',
  ),
  'nested-descendants': refusing(
    holding(XmlTag('.//a', () => [lines])),
    (scale) => deep('a', 900, '<b/>'.repeat(scale * 2500)),
    'limit-exceeded',
  ),
  'preserved-depth': rewriting(lines, (scale) => deep('a', 90 * scale, '<b/>'.repeat(scale * 2500)), {
    preserve: true,
  }),
  'items-one-by-one': (scale) => async () => {
    let count = 0;
    for await (const _ of unmarshalEach(lines, 'v' as never, many('<l a=""><n>1</n></l>')(scale))) count++;
    ok(count === scale * 2500);
  },
  'inherited-authors': (scale) => {
    const authors = times(scale * 500, (n) => `<author><name>a${n}</name></author>`);
    const xml = `<feed xmlns="http://www.w3.org/2005/Atom">${authors}${times(scale * 500, (n) => `<entry><id>${n}</id></entry>`)}</feed>`;
    return async () => ok(readFeed(xml).items.length === scale * 500);
  },
};
