import { type Rule, tagRule, type XmlContext, XmlError, type XmlParseOptions, XmlParser } from '../../engine/index.js';
import { checkChoice, KeptSource, overlaid } from '../../engine/internal.js';
import { type Bindable, type Binding, bindingOf } from '../model/binding.js';
import type { Root } from '../plan/root.js';
import { scopeFrom } from '../plan/scope.js';
import { checkSchemaOption } from '../xml-schema.js';
import { wrongRootReason } from './hints.js';
import { checkUnmarshalOptions, type UnmarshalOptions } from './options.js';
import type { ReadState } from './read-state.js';
import { RootClass } from './root-class.js';
import { UNMATCHED } from './unknown-content.js';

/** The readers for a list of classes, by their options, and those for the longer lists that start with it. */
interface ReaderCache {
  readonly byOptions: Map<string, DocumentReader>;
  readonly longer: WeakMap<Binding, ReaderCache>;
}

const readers: ReaderCache = { byOptions: new Map(), longer: new WeakMap() };

function cacheFor({ longer }: ReaderCache, binding: Binding): ReaderCache {
  let cache = longer.get(binding);
  if (cache === undefined) {
    cache = { byOptions: new Map(), longer: new WeakMap() };
    longer.set(binding, cache);
  }
  return cache;
}

/** The reader for a class, or for one of several, under the options that decide how it is compiled. */
export function documentReader(type: Bindable | readonly Bindable[], options: UnmarshalOptions): DocumentReader {
  const bindings = Array.isArray(type) ? type.map(bindingOf) : [bindingOf(type)];
  if (bindings.length === 0)
    throw new XmlError('invalid-argument', 'Expected at least one class, but the array is empty.');
  checkUnmarshalOptions(options);
  const { xmlns, prefixes, namespaces, matching, preserve, repeated, subclasses } = options;
  const isDefault = (xmlns ?? prefixes ?? namespaces ?? matching ?? preserve ?? repeated ?? subclasses) === undefined;
  const scope = isDefault ? undefined : scopeFrom({ ...options, hasSubclasses: subclasses?.length ? true : undefined });
  const key = scope ? JSON.stringify(scope) : '';
  const { byOptions } = bindings.reduce(cacheFor, readers);
  let reader = byOptions.get(key);
  if (reader === undefined) {
    checkChoice('repeated', repeated, ['ignore', 'error']);
    reader = new DocumentReader(bindings.map((binding) => new RootClass(binding, scope ?? {})));
    byOptions.set(key, reader);
  }
  return reader;
}

/** The parsers that start the reading of a class: at a document's root, or at whatever element they are given. */
export class DocumentReader {
  private readonly aliases: UnmarshalOptions['aliases'];
  private readonly preserves: boolean;
  private forDocument: XmlParser<ReadState> | undefined;
  private forElement: XmlParser<ReadState> | undefined;

  /** Of several classes, the first whose root matches is read. */
  constructor(readonly classes: readonly RootClass[]) {
    const aliases = classes.map(({ plan }) => plan.binding.declarerOf('aliases')?.declared.options.aliases);
    this.aliases = aliases.some(Boolean) ? Object.assign({}, ...aliases.reverse()) : undefined;
    this.preserves = classes.some(({ plan }) => plan.scope.preserve);
  }

  get parser(): XmlParser<ReadState> {
    this.forDocument ??= this.makeParser([...this.classes.map((each) => each.rootRule()), this.refusal()]);
    return this.forDocument;
  }

  /** A lone class takes an element of any name. */
  get elementParser(): XmlParser<ReadState> {
    const [only, other] = this.classes;
    this.forElement ??= other
      ? this.parser
      : this.makeParser([tagRule<ReadState>('/*', (isStart, context) => isStart && only.open(context))]);
    return this.forElement;
  }

  /** The caller's options, as the engine needs them. */
  parseOptions(state: ReadState): XmlParseOptions {
    const { options } = state;
    const aliases = this.aliases && {
      aliases: options.aliases ? { ...this.aliases, ...options.aliases } : this.aliases,
    };
    const unmatched = options.unknown === 'error' ? { unmatched: UNMATCHED } : undefined;
    if (this.preserves && state.stream === undefined) state.source = new KeptSource();
    const keep = state.source && { keep: state.source };
    const intercept = options.schema !== undefined && {
      intercept: checkSchemaOption(options.schema).checkInput(state),
    };
    const extras = aliases || unmatched || keep || intercept;
    return extras ? overlaid(options, { ...aliases, ...unmatched, ...keep, ...intercept }) : options;
  }

  private makeParser(rules: Rule<ReadState>[]): XmlParser<ReadState> {
    const { namespaces, matching } = (
      this.classes.find(({ plan }) => plan.scope.matching === 'loose') ?? this.classes[0]
    ).plan.scope;
    return new XmlParser(rules, { namespaces, matching, aliases: this.aliases });
  }

  private refusal(): Rule<ReadState> {
    const refuse = (isStart: boolean, context: XmlContext<ReadState>): void => {
      if (!isStart || context.user.context !== undefined) return;
      const expected = this.classes.map(({ plan, root }) => [plan.binding.name, root as Root] as const);
      const [reason, advice] = wrongRootReason(expected, context);
      throw context.error('wrong-root', reason, { advice });
    };
    return tagRule('/*', refuse, { label: 'any other root is an error' });
  }
}
