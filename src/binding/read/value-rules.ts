import { messageOf, quote, XmlError } from '../../engine/errors/xml-error.js';
import type { PathBranch, PathName } from '../../engine/paths/path.js';
import { resolveName } from '../../engine/paths/resolve-name.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { attributeRule, type Rule, type TextHandler, tagRule, textRule } from '../../engine/rules/rule.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import type { Field, ValueCase } from '../plan/field.js';
import { nameText, ruleOptions } from '../plan/field-paths.js';
import type { Journal, Origin } from '../preserve/journal.js';
import { converterOf } from '../types/built-in.js';
import type { Converter } from '../types/converter.js';
import { FieldFiller } from './field-filler.js';
import { attributeHint } from './field-hints.js';
import { bitOf, type PendingObject } from './pending-object.js';
import { passOverNil } from './xsi.js';

/** Converts the text of one case of a field, and hands the value on. */
class ValueReader {
  readonly filler: FieldFiller;
  private readonly converter: Converter<unknown>;
  private readonly dropsBlanks: boolean;
  private readonly trims: boolean;
  private readonly fallback: string | undefined;
  private readonly isId: boolean;

  constructor(
    private readonly field: Field,
    choice: ValueCase,
  ) {
    this.filler = new FieldFiller(field, choice);
    this.converter = choice.converter;
    this.dropsBlanks = choice.converter.text !== 'verbatim';
    this.trims = this.dropsBlanks || field.options.trim === true;
    this.fallback = field.options.default;
    this.isId = field.options.id === true;
  }

  /** `attribute` is set for the value of one. */
  read(pending: PendingObject, rank: number, raw: string, attribute?: Origin): void {
    if (!this.filler.admits(pending, rank)) return;
    let text = this.trims ? trimSpace(raw) : raw;
    if (text === '' && attribute === undefined) {
      if (pending.state.context.isNil) {
        passOverNil(pending, this.field);
        return;
      }
      text = this.fallback ?? '';
    }
    if (text === '' && this.dropsBlanks) {
      const { notes } = pending.needExtras();
      if (!notes.has(this.field)) notes.set(this.field, { hint: { finding: 'It is there, but empty.' } });
      return;
    }
    const { state } = pending;
    let value: unknown;
    try {
      state.field = this.field;
      value = this.converter.parse(text, state);
    } catch (cause) {
      this.fail(pending, rank, text, cause);
      return;
    }
    this.filler.put(pending, rank, value, attribute);
    if (this.isId) state.identify(trimSpace(text), pending.object, this.field);
  }

  private fail(pending: PendingObject, rank: number, text: string, cause: unknown): void {
    const { field, filler } = this;
    const details = { field: field.label, cause };
    if (cause instanceof XmlError && cause.code === 'invalid-model')
      throw new XmlError(cause.code, cause.reason, details);
    const as = this.converter.name ? ` as ${this.converter.name}` : '';
    const error = pending.state.context.error(
      'invalid-value',
      `Cannot read ${quote(text)}${as}. ${messageOf(cause)}`,
      details,
    );
    const { notes } = pending.needExtras();
    const waits = filler.isRanked && rank > 0;
    if (rank < (notes.get(field)?.failure?.rank ?? Number.POSITIVE_INFINITY)) {
      notes.set(field, { failure: { error: waits ? error : undefined, rank } });
    }
    if (!waits) pending.state.raise(error);
  }
}

/** The rules for a case of a simple type, at `branches`. */
export function valueRules(field: Field, choice: ValueCase, branches = choice.path.branches): Rule<PendingObject>[] {
  const reader = new ValueReader(field, choice);
  const rules = branches.flatMap((branch, rank) => (branch.attribute ? readAttribute(reader, branch, rank) : []));
  const ranks = branches.flatMap((branch, rank) => (branch.attribute ? [] : rank));
  if (ranks.length === 0) return rules;
  const path = ranks.map((rank) => branches[rank].elementPath).join('|');
  const { content = 'own', defaultNamespace, nillable } = field.options;
  const options = ruleOptions(field, choice);
  let handler: TextHandler<PendingObject> = (text, { user, alternative }) =>
    reader.read(user, ranks[alternative], text);
  if (nillable) {
    rules.push(tagRule(path, (isStart, context) => isStart && noteNil(context), options));
    handler = (text, context) => readNillable(reader, ranks[context.alternative], text, context);
  } else if (isPlainString(field, choice)) {
    handler = storeString(reader.filler);
  }
  return [...rules, textRule(path, handler, { ...options, content, defaultNamespace })];
}

function isPlainString(field: Field, { converter, name }: ValueCase): boolean {
  const { shape, path, options } = field;
  const isPlain = !options.trim && !options.id && options.default === undefined;
  const isOne = shape === 'single' && name === undefined && path.branches.length === 1;
  return converter === converterOf(String) && isPlain && isOne && bitOf(field) !== 0;
}

/** The commonest field of all skips the converter and the filler. */
function storeString(filler: FieldFiller): TextHandler<PendingObject> {
  const { key } = filler;
  const bit = bitOf(filler.field);
  const origin: Origin = { field: filler.field, choice: filler.choice, part: 'content' };
  return (text, context) => {
    const pending = context.user;
    if ((pending.seen & bit) !== 0) {
      filler.admits(pending, 0);
    } else if (text.length === 0 && context.isNil) {
      passOverNil(pending, filler.field);
    } else {
      pending.seen |= bit;
      pending.object[key] = text;
      if (pending.journalEntry >= 0) (pending.state.journal as Journal).addValue(pending.journalEntry, origin, text);
    }
  };
}

function noteNil(context: XmlContext<PendingObject>): void {
  const pending = context.user;
  if (context.isNil) pending.needExtras().nilDepth = context.depth;
  else if (pending.extras?.nilDepth === context.depth) pending.extras.nilDepth = 0;
}

function readNillable(reader: ValueReader, rank: number, text: string, context: XmlContext<PendingObject>): void {
  const { filler } = reader;
  const pending = context.user;
  if (pending.extras?.nilDepth !== context.depth) {
    reader.read(pending, rank, text);
  } else if (filler.field.options.content !== 'outer' && trimSpace(text) !== '') {
    const reason = `The element has xsi:nil="true", and also the text ${quote(text)}. Remove one of them.`;
    pending.state.report('invalid-value', reason, filler.field.label);
  } else if (filler.admits(pending, rank)) {
    filler.put(pending, rank, null);
  }
}

function readAttribute(reader: ValueReader, { elementPath, attribute }: PathBranch, rank: number): Rule<PendingObject> {
  const { field, choice } = reader.filler;
  const { key, scope, options } = field;
  const name = attribute as PathName;
  const wanted = resolveName(name, 'attribute', field.path.text, scope);
  const isRequired = field.shape === 'single' && !options.optional;
  const origin: Origin = { field, choice, part: { localName: name.localName, namespace: wanted.namespace } };

  function handler(_: number, value: string | undefined, context: XmlContext<PendingObject>): void {
    const pending = context.user;
    if (value !== undefined) {
      reader.read(pending, rank, value, origin);
    } else if (options.default !== undefined) {
      // The document has nothing here for `preserve` to remember.
      const { journalEntry } = pending;
      pending.journalEntry = -1;
      reader.read(pending, rank, options.default, origin);
      pending.journalEntry = journalEntry;
    } else if (isRequired && pending.object[key] === undefined) {
      const hint = attributeHint(field, wanted, context.attributes);
      if (hint) pending.needExtras().notes.set(field, { hint });
    }
  }

  const whenPresent = !isRequired && options.default === undefined;
  return attributeRule(elementPath, [nameText(name)], handler, { ...ruleOptions(field, choice), whenPresent });
}
