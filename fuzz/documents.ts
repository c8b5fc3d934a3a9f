import { deepStrictEqual } from 'node:assert';
import { type Rule, RuleSet, restRule, tagRule, textRule, type XmlReadOptions } from '../src/engine/index.js';
import { Progress, Reading } from '../src/engine/reading.js';
import { Matcher } from '../src/engine/rules/matcher.js';
import { refusal } from './target.js';

/** Pieces of XML's grammar. */
export const XML_WORDS: readonly string[] = [
  ...'< </ /> > <a> </a> <b> </b> <p:c> </p:c> <br> = " \' <!-- --> <? ?> <![CDATA[ ]]> & ; &amp; &#x &#10; &nbsp; &e;'.split(
    ' ',
  ),
  ...[
    ' xmlns="u"',
    ' xmlns:p="u"',
    ' xmlns=""',
    ' xml:space="preserve"',
    ' x="1"',
    '\r\n',
    '\u0085',
    'é',
    '😀',
    '\uFEFF',
  ],
  ...['<?xml version="1.1"?>', ' encoding="ISO-8859-1"', ' encoding="Shift_JIS"', 'UTF-16', ' standalone="yes"'],
];

/** Well-formed documents that use most of the grammar. */
export const XML_SEEDS: readonly (string | Uint8Array)[] = [
  '<?xml version="1.0" encoding="UTF-8"?>\n<a x="1" y=\'&lt;\'><b>one &amp; &#x32;</b><!-- c --><?p d?><b/><![CDATA[<x>]]></a>',
  '<a xmlns="u" xmlns:p="v"><p:c p:x="é"><b xmlns="">😀\r\n</b></p:c><skipped><deep a="1">t</deep></skipped></a>',
  Buffer.from('\uFEFF<a><b>é</b></a>', 'utf16le'),
];

const everything: RuleSet<unknown[]> = new RuleSet<unknown[]>([
  tagRule('.', (isStart, { user, name, namespace, attributes }) => user.push(isStart, name, namespace, attributes)),
  restRule('.', {
    element: (context) => context.enter(everything, context.user),
    text: (text, { user }) => user.push(text),
    comment: (text, { user }) => user.push({ text }),
    instruction: (target, data, { user }) => user.push({ target, data }),
  }),
]);

/** One that sees every event, and one that takes the short cuts for leaves and skipped elements. */
const RULES: readonly (readonly Rule<unknown[]>[])[] = [
  [tagRule('/*', (isStart, context) => isStart && context.enter(everything, context.user))],
  [
    textRule('/a/b', (text, { user }) => user.push(text), { content: 'own' }),
    textRule('/a/a', (text, { user }) => user.push(text), { content: 'outer' }),
    textRule('/a/p', (text, { user }) => user.push(text), { content: 'html' }),
  ],
];
const RULE_SETS = [true, false].map((namespaces) => RULES.map((rules) => new RuleSet(rules, { namespaces }, true)));

/** Reads a document whole and in small chunks, which must give the same events, warnings and error. */
export function readBothWays(input: Buffer, options: XmlReadOptions): void {
  const size = 1 + (input.length % 13) + (input.length >> 5);
  for (const rules of RULE_SETS[options.namespaces === false ? 1 : 0]) {
    deepStrictEqual(read(rules, input, size, options), read(rules, input, input.length, options));
  }
}

/** Does what `parseStream` does, but without promises, for each of which the fuzzer would switch threads. */
function read(rules: RuleSet<unknown[]>, input: Buffer, size: number, options: XmlReadOptions): unknown {
  const events: unknown[] = [];
  const warnings: string[] = [];
  const reading = new Reading({ ...options, onWarning: ({ message }) => warnings.push(message) });
  reading.document.sink = new Matcher(reading.document, rules, events, options);
  try {
    for (let at = 0, progress = Progress.Hungry; progress !== Progress.Done; progress = reading.advance()) {
      if (progress !== Progress.Hungry) continue;
      reading.feed(input.subarray(at, at + size), at + size >= input.length);
      at += size;
    }
    return { events, warnings };
  } catch (thrown) {
    // The excerpt shows as much as has arrived.
    const { code, reason, line, column } = refusal(thrown);
    return { code, reason, line, column };
  } finally {
    reading.release();
  }
}
