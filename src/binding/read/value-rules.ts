import { messageOf, quote, XmlError } from '../../engine/errors/xml-error.js';
import type { PathBranch, PathName } from '../../engine/paths/path.js';
import { resolveName } from '../../engine/paths/resolve-name.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { attributeRule, type Rule, type TextHandler, tagRule, textRule } from '../../engine/rules/rule.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import type { Claim } from '../memo.js';
import type { Field, ValueCase } from '../plan/field.js';
import { nameText, ruleOptions } from '../plan/field-paths.js';
import { converterOf } from '../types/built-in.js';
import type { Converter } from '../types/converter.js';
import type { Frame } from './frame.js';
import { attributeHint } from './hints.js';
import { bitOf, keptAttribute, Sink } from './sink.js';
import { passOverNil } from './xsi.js';

/** Converts the text of one case of a field, and hands the value on. */
class ValueReader {
  readonly sink: Sink;
  private readonly converter: Converter<unknown>;
  private readonly dropsBlanks: boolean;
  private readonly trims: boolean;
  private readonly fallback: string | undefined;
  private readonly isId: boolean;

  constructor(
    private readonly field: Field,
    choice: ValueCase,
  ) {
    this.sink = new Sink(field, choice);
    this.converter = choice.converter;
    this.dropsBlanks = choice.converter.text !== 'verbatim';
    this.trims = this.dropsBlanks || field.options.trim === true;
    this.fallback = field.options.default;
    this.isId = field.options.id === true;
  }

  read(frame: Frame, rank: number, raw: string, source?: Claim['source']): void {
    if (!this.sink.admits(frame, rank)) return;
    let text = this.trims ? trimSpace(raw) : raw;
    if (text === '' && source === undefined) {
      if (frame.run.context.isNil) {
        passOverNil(frame, this.field);
        return;
      }
      text = this.fallback ?? '';
    }
    if (text === '' && this.dropsBlanks) {
      const { notes } = frame.needExtras();
      if (!notes.has(this.field)) notes.set(this.field, { hint: 'It is there, but empty.' });
      return;
    }
    const { run } = frame;
    let value: unknown;
    try {
      run.field = this.field;
      value = this.converter.parse(text, run);
    } catch (cause) {
      this.fail(frame, rank, text, cause);
      return;
    }
    this.sink.put(frame, rank, value, raw, source);
    if (this.isId) run.identify(trimSpace(text), frame.object, this.field);
  }

  private fail(frame: Frame, rank: number, text: string, cause: unknown): void {
    const { field, sink } = this;
    const details = { field: field.label, cause };
    if (cause instanceof XmlError && cause.code === 'invalid-model')
      throw new XmlError(cause.code, cause.reason, details);
    const as = this.converter.name ? ` as ${this.converter.name}` : '';
    const error = frame.run.context.error(
      'invalid-value',
      `Cannot read ${quote(text)}${as}. ${messageOf(cause)}`,
      details,
    );
    const { notes } = frame.needExtras();
    const waits = sink.isRanked && rank > 0;
    if (rank < (notes.get(field)?.failure?.rank ?? Number.POSITIVE_INFINITY)) {
      notes.set(field, { failure: { error: waits ? error : undefined, rank } });
    }
    if (!waits) frame.run.raise(error);
  }
}

/** The rules for a case of a simple type, at `branches`. */
export function valueRules(field: Field, choice: ValueCase, branches = choice.path.branches): Rule<Frame>[] {
  const reader = new ValueReader(field, choice);
  const rules = branches.flatMap((branch, rank) => (branch.attribute ? readAttribute(reader, branch, rank) : []));
  const ranks = branches.flatMap((branch, rank) => (branch.attribute ? [] : rank));
  if (ranks.length === 0) return rules;
  const path = ranks.map((rank) => branches[rank].elementPath).join('|');
  const { content = 'own', defaultNamespace, nillable } = field.options;
  const options = ruleOptions(field, choice);
  let handler: TextHandler<Frame> = (text, { user, alternative }) => reader.read(user, ranks[alternative], text);
  if (nillable) {
    rules.push(tagRule(path, (isStart, context) => isStart && noteNil(context), options));
    handler = (text, context) => readNillable(reader, ranks[context.alternative], text, context);
  } else if (isPlainString(field, choice)) {
    handler = storeString(reader.sink);
  }
  return [...rules, textRule(path, handler, { ...options, content, defaultNamespace })];
}

function isPlainString(field: Field, { converter, name }: ValueCase): boolean {
  const { shape, path, options, scope } = field;
  const isPlain = !options.trim && !options.id && options.default === undefined && !scope.preserve;
  const isOne = shape === 'single' && name === undefined && path.branches.length === 1;
  return converter === converterOf(String) && isPlain && isOne && bitOf(field) !== 0;
}

/** The commonest field of all skips the converter and the sink. */
function storeString(sink: Sink): TextHandler<Frame> {
  const { key } = sink;
  const bit = bitOf(sink.field);
  return (text, context) => {
    const frame = context.user;
    if ((frame.seen & bit) !== 0) {
      sink.admits(frame, 0);
    } else if (text.length === 0 && context.isNil) {
      passOverNil(frame, sink.field);
    } else {
      frame.seen |= bit;
      frame.object[key] = text;
    }
  };
}

function noteNil(context: XmlContext<Frame>): void {
  const frame = context.user;
  if (context.isNil) frame.needExtras().nilDepth = context.depth;
  else if (frame.extras?.nilDepth === context.depth) frame.extras.nilDepth = 0;
}

function readNillable(reader: ValueReader, rank: number, text: string, context: XmlContext<Frame>): void {
  const { sink } = reader;
  const frame = context.user;
  if (frame.extras?.nilDepth !== context.depth) {
    reader.read(frame, rank, text);
  } else if (sink.field.options.content !== 'outer' && trimSpace(text) !== '') {
    const reason = `The element has xsi:nil="true", and also the text ${quote(text)}. Remove one of them.`;
    frame.run.report('invalid-value', reason, sink.field.label);
  } else if (sink.admits(frame, rank)) {
    sink.put(frame, rank, null);
  }
}

function readAttribute(reader: ValueReader, { elementPath, attribute }: PathBranch, rank: number): Rule<Frame> {
  const { field, choice } = reader.sink;
  const { key, scope, options } = field;
  const name = attribute as PathName;
  const wanted = resolveName(name, 'attribute', field.path.text, scope);
  const isRequired = field.shape === 'single' && !options.optional;

  function handler(_: number, value: string | undefined, context: XmlContext<Frame>): void {
    const frame = context.user;
    if (value !== undefined) {
      const kept = frame.memo && keptAttribute(frame, name.localName, wanted.namespace);
      reader.read(frame, rank, value, kept ?? 'content');
    } else if (options.default !== undefined) {
      // The document has nothing here for `preserve` to remember.
      const { memo } = frame;
      frame.memo = undefined;
      reader.read(frame, rank, options.default, 'content');
      frame.memo = memo;
    } else if (isRequired && frame.object[key] === undefined) {
      const hint = attributeHint(field, wanted, context.attributes);
      if (hint) frame.needExtras().notes.set(field, { hint });
    }
  }

  const whenPresent = !isRequired && options.default === undefined;
  return attributeRule(elementPath, [nameText(name)], handler, { ...ruleOptions(field, choice), whenPresent });
}
