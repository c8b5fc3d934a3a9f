import { XmlError } from '../../engine/errors/xml-error.js';
import { KeptSource } from '../../engine/kept/kept-source.js';
import { checkChoice, checkOptions } from '../../engine/options.js';
import { type XmlParseOptions, XmlParser } from '../../engine/parser.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { type Rule, tagRule } from '../../engine/rules/rule.js';
import { type Bindable, type Binding, bindingOf } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { type Root, rootOf } from '../plan/root.js';
import { type Scope, scopeFrom } from '../plan/scope.js';
import { ClassChooser } from './class-chooser.js';
import { readerOf } from './class-reader.js';
import { wrongRootReason } from './hints.js';
import type { UnmarshalOptions } from './options.js';
import type { ReadState } from './read-state.js';
import { UNMATCHED } from './unknown-content.js';

const readers = new WeakMap<object, Map<string, DocumentReader>>();

/** The reader for a class under the options that decide how it is compiled. */
export function documentReader(type: Bindable, options: UnmarshalOptions): DocumentReader {
  const binding = bindingOf(type);
  checkOptions(options);
  const { xmlns, prefixes, namespaces, matching, preserve, repeated, subclasses } = options;
  const isDefault = (xmlns ?? prefixes ?? namespaces ?? matching ?? preserve ?? repeated ?? subclasses) === undefined;
  const scope = isDefault ? undefined : scopeFrom({ ...options, hasSubclasses: subclasses?.length ? true : undefined });
  const key = scope ? JSON.stringify(scope) : '';
  let reader = readers.get(binding)?.get(key);
  if (reader === undefined) {
    checkChoice('repeated', repeated, ['ignore', 'error']);
    const rootMatching = binding.declarerOf('matching')?.declared.options.matching;
    reader = new DocumentReader(binding, { ...scope, matching: matching ?? rootMatching });
    readers.set(binding, (readers.get(binding) ?? new Map()).set(key, reader));
  }
  return reader;
}

/** The parsers that start the reading of a class: at a document's root, or at whatever element they are given. */
export class DocumentReader {
  readonly plan: ClassPlan;
  readonly root: Root | undefined;
  private readonly chooser: ClassChooser;
  private readonly aliases: UnmarshalOptions['aliases'];
  private forDocument: XmlParser<ReadState> | undefined;
  private forElement: XmlParser<ReadState> | undefined;

  constructor(
    binding: Binding,
    private readonly outerScope: Scope,
  ) {
    this.plan = planOf(binding, outerScope);
    this.root = rootOf(this.plan);
    this.chooser = new ClassChooser(readerOf, binding, this.plan.scope, undefined);
    this.aliases = binding.declarerOf('aliases')?.declared.options.aliases;
  }

  get parser(): XmlParser<ReadState> {
    this.forDocument ??= this.makeParser(this.rootRules());
    return this.forDocument;
  }

  get elementParser(): XmlParser<ReadState> {
    this.forElement ??= this.makeParser([
      tagRule<ReadState>('/*', (isStart, context) => isStart && this.open(context)),
    ]);
    return this.forElement;
  }

  /** The caller's options, as the engine needs them. */
  parseOptions(state: ReadState): XmlParseOptions {
    const { options } = state;
    const aliases = this.aliases && { aliases: { ...this.aliases, ...options.aliases } };
    const unmatched = options.unknown === 'error' ? { unmatched: UNMATCHED } : undefined;
    if (this.plan.scope.preserve && state.stream === undefined) state.source = new KeptSource();
    const keep = state.source && { keep: state.source };
    return aliases || unmatched || keep ? { ...options, ...aliases, ...unmatched, ...keep } : options;
  }

  private makeParser(rules: Rule<ReadState>[]): XmlParser<ReadState> {
    const { namespaces, matching } = this.outerScope;
    return new XmlParser(rules, { namespaces, matching, aliases: this.aliases });
  }

  private rootRules(): Rule<ReadState>[] {
    const { root } = this;
    const { name } = this.plan.binding;
    if (root === undefined) {
      const advice = `Add @XmlRoot('name') to the class, or @XmlRoot('*') to accept any.`;
      throw new XmlError('invalid-model', `${name} does not say which root element it is read from. ${advice}`);
    }
    const path = root.path.branches.map(({ elementPath }) => `/${elementPath}`).join('|');
    const { xmlns = '', prefixes } = root.scope;
    const refuse = (isStart: boolean, context: XmlContext<ReadState>): void => {
      if (isStart && context.user.context === undefined)
        throw context.error('wrong-root', wrongRootReason(name, root, context));
    };
    return [
      tagRule<ReadState>(path, (isStart, context) => isStart && this.open(context), { xmlns, prefixes, label: name }),
      tagRule('/*', refuse, { label: 'any other root is an error' }),
    ];
  }

  private open(context: XmlContext<ReadState>): void {
    const state = context.user;
    state.context = context;
    this.chooser.choose(state, context).openRoot(context, state);
  }
}
