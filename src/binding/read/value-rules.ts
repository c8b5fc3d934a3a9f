import {
  attributeRule,
  type Rule,
  type TextHandler,
  tagRule,
  textRule,
  type XmlContext,
  XmlError,
} from '../../engine/index.js';
import {
  messageOf,
  type PathBranch,
  type PathName,
  quote,
  resolveName,
  trimSpace,
  withoutAdvice,
} from '../../engine/internal.js';
import { addNilAttributes } from '../nil-attributes.js';
import type { Field, ValueCase } from '../plan/field.js';
import { nameText, ruleOptions } from '../plan/field-paths.js';
import { converterOf } from '../types/built-in.js';
import type { Converter } from '../types/converter.js';
import { traitsOf } from '../types/traits.js';
import { parseUnrestricted } from '../types/unrestricted.js';
import { adviceOf } from '../types/wrong-type.js';
import { byteHandler } from './byte-values.js';
import type { ContentFault } from './fault-policy.js';
import { FieldFiller } from './field-filler.js';
import { attributeHint } from './field-hints.js';
import { bitOf, type PendingObject } from './pending-object.js';
import type { Origin } from './recording.js';
import { passOverNil } from './xsi.js';

/** Converts the text of one case of a field, and hands the value on. */
class ValueReader {
  readonly filler: FieldFiller;
  private readonly converter: Converter<unknown>;
  private readonly dropsBlanks: boolean;
  private readonly trims: boolean;
  private readonly fallback: string | undefined;
  private readonly isId: boolean;
  private readonly isText: boolean;

  constructor(
    private readonly field: Field,
    choice: ValueCase,
  ) {
    this.filler = new FieldFiller(field, choice);
    this.converter = choice.converter;
    this.dropsBlanks = choice.converter.text !== 'verbatim';
    this.trims = this.dropsBlanks || field.options.trim === true;
    this.fallback = field.options.default;
    this.isText = traitsOf(choice.converter).isText === true;
    this.isId = field.options.id === true;
  }

  /** `attribute` is set for the value of one. */
  read(pending: PendingObject, rank: number, raw: string, attribute?: Origin): void {
    if (!this.filler.admits(pending, rank)) return;
    const { state } = pending;
    let text = this.trims ? trimSpace(raw) : raw;
    const hasMarkup = state.context.unboundChild !== undefined;
    if (hasMarkup && !this.acceptsMarkup(pending, rank, text)) return;
    if (text === '' && attribute === undefined) {
      if (state.context.isNil) {
        passOverNil(pending, this.field);
        return;
      }
      text = this.fallback ?? '';
    }
    if (text === '' && this.dropsBlanks) {
      this.passOverEmpty(pending, rank, attribute !== undefined);
      return;
    }
    let value: unknown;
    try {
      state.field = this.field;
      state.fieldItem = pending.item;
      value = this.converter.parse(text, state);
    } catch (cause) {
      value = this.recover(pending, rank, text, cause);
      if (value === undefined) return;
    }
    if (hasMarkup && !this.dropsBlanks && !this.acceptsMarkupIn(pending, rank, value)) return;
    this.filler.put(pending, rank, value, attribute);
    if (this.isId) state.identify(trimSpace(text), pending.object, this.field, pending.item);
  }

  /** `10<sup>3</sup>` is not 10. A class's own text may well be blank beside children that it does not bind. */
  private acceptsMarkup(pending: PendingObject, rank: number, text: string): boolean {
    if (!this.dropsBlanks) return true;
    if (!this.isText && (text !== '' || this.field.path.text !== '.')) return this.refuseMarkup(pending, rank);
    warnOfMarkup(pending, this.field);
    return true;
  }

  /** Of the types that take their text as it is, only the value shows whether it is more than words. */
  private acceptsMarkupIn(pending: PendingObject, rank: number, value: unknown): boolean {
    if (typeof value !== 'string') return this.refuseMarkup(pending, rank);
    warnOfMarkup(pending, this.field);
    return true;
  }

  private refuseMarkup(pending: PendingObject, rank: number): false {
    const reason = `Cannot read the element${this.as}, since it has <${pending.state.context.unboundChild}> inside.`;
    const advice = "To read the text of all that it holds, add { content: 'all' }.";
    // As unknown content, the child has been reported already.
    if (pending.state.options.unknown === 'error' && !pending.state.options.beyondModel)
      pending.setNote(this.field, { failure: { error: undefined, rank } });
    else this.fail(pending, rank, { code: 'invalid-value', reason, advice });
    return false;
  }

  /** Blank text is no value. A single field is then absent, but a list would have its later items in the wrong positions. */
  private passOverEmpty(pending: PendingObject, rank: number, isAttribute: boolean): void {
    const { field } = this;
    const empty = `The ${isAttribute ? 'attribute' : 'element'} is empty`;
    if (field.shape === 'list' && !this.isText) {
      this.fail(pending, rank, { code: 'invalid-value', reason: `${empty}, and cannot be read${this.as}.` });
      return;
    }
    const { notes } = pending.needExtras();
    if (!notes.has(field)) pending.setNote(field, { hint: { finding: 'It is there, but empty.' } });
    // A required field is reported as missing.
    if (pending.state.reportsSurplus && (field.options.optional || pending.object[field.key] !== undefined)) {
      pending.state.context.warn('empty-value', `${empty}, so it counts as absent.`, field.label);
    }
  }

  /** Reports a text that its type refused. Gives a value only where `beyondModel` lets one break a facet. */
  private recover(pending: PendingObject, rank: number, text: string, cause: unknown): unknown {
    if (cause instanceof XmlError && cause.code === 'invalid-model')
      throw new XmlError(cause.code, cause.reason, { field: this.field.label, cause });
    const advice = adviceOf(cause);
    const reason = `Cannot read ${quote(text)}${this.as}. ${withoutAdvice({ reason: messageOf(cause), advice })}`;
    const { state } = pending;
    const value = state.options.beyondModel ? parseUnrestricted(this.converter, text, state) : undefined;
    if (value === undefined) this.fail(pending, rank, { code: 'invalid-value', reason, advice, cause });
    else state.context.warn('invalid-value', `${reason} The value is kept.`, this.field.label);
    return value;
  }

  private fail(pending: PendingObject, rank: number, fault: ContentFault): void {
    const { field, filler } = this;
    const { notes } = pending.needExtras();
    const waits = filler.isRanked && rank > 0;
    if (rank < (notes.get(field)?.failure?.rank ?? Number.POSITIVE_INFINITY)) {
      const error = waits
        ? pending.state.context.error(fault.code, fault.reason, { ...fault, field: field.label })
        : undefined;
      pending.setNote(field, { failure: { error, rank } });
    }
    if (!waits) pending.reportValue(field, fault);
  }

  private get as(): string {
    return this.converter.name ? ` as ${this.converter.name}` : '';
  }
}

/** A string is its element's own text, so the words inside a child that no field binds are left out. */
function warnOfMarkup({ state: { context, options } }: PendingObject, field: Field): void {
  if (options.unknown === 'error' || context.isCaptured) return;
  const advice = "To read it too, add { content: 'all' } or { content: 'inner' }.";
  context.warn(
    'unknown-content',
    `<${context.unboundChild}> and its text are left out of the value. ${advice}`,
    field.label,
  );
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
  const readBytes = nillable ? undefined : byteHandler(reader.filler);
  if (nillable) {
    rules.push(tagRule(path, (isStart, context) => isStart && noteNil(context), options));
    handler = (text, context) => readNillable(reader, ranks[context.alternative], text, context);
  } else if (isPlainString(field, choice)) {
    handler = storeString(reader.filler);
  }
  return [...rules, textRule(path, handler, { ...options, content, defaultNamespace, readBytes })];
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
      if (context.unboundChild !== undefined) warnOfMarkup(pending, filler.field);
      pending.seen |= bit;
      pending.object[key] = text;
      pending.record(origin, text);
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
    pending.reportValue(filler.field, { code: 'invalid-value', reason });
  } else if (filler.admits(pending, rank)) {
    const { key, cases, scope } = filler.field;
    // The attributes of a choice's nulls are told apart by their order, so a null that can have none counts too.
    if (cases.length > 1 && scope.preserve && !filler.isStreamed(pending))
      addNilAttributes(pending.object, key, [], false);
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
      const { recordedAs } = pending;
      pending.recordedAs = -1;
      reader.read(pending, rank, options.default, origin);
      pending.recordedAs = recordedAs;
    } else if (isRequired && pending.object[key] === undefined) {
      const hint = attributeHint(field, wanted, context.attributes);
      if (hint) pending.setNote(field, { hint });
    }
  }

  const whenPresent = !isRequired && options.default === undefined;
  return attributeRule(elementPath, [nameText(name)], handler, {
    ...ruleOptions(field, choice),
    whenPresent,
    readBytes: byteHandler(reader.filler, origin),
  });
}
