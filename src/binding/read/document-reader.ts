import { XmlError } from '../../engine/errors/xml-error.js';
import { checkChoice, checkOptions } from '../../engine/options.js';
import { type XmlParseOptions, XmlParser } from '../../engine/parser.js';
import type { XmlContext } from '../../engine/rules/context.js';
import { type RestHandlers, type Rule, tagRule } from '../../engine/rules/rule.js';
import { type Bindable, type Binding, bindingOf } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { type Root, rootOf } from '../plan/root.js';
import { type Scope, scopeFrom } from '../plan/scope.js';
import { ClassChooser } from './class-chooser.js';
import { wrongRootReason } from './hints.js';
import type { UnmarshalOptions } from './options.js';
import type { Run } from './run.js';
import { UNMATCHED } from './unknown-content.js';

const OUTSIDE: RestHandlers<Run> = {
  comment: (comment, context) => context.user.keepOutside({ comment }, context),
  instruction: (target, data, context) => context.user.keepOutside({ target, data }, context),
};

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
  private forDocument: XmlParser<Run> | undefined;
  private forElement: XmlParser<Run> | undefined;

  constructor(
    binding: Binding,
    private readonly place: Scope,
  ) {
    this.plan = planOf(binding, place);
    this.root = rootOf(this.plan);
    this.chooser = new ClassChooser(binding, this.plan.scope, undefined);
    this.aliases = binding.declarerOf('aliases')?.declared.options.aliases;
  }

  get parser(): XmlParser<Run> {
    this.forDocument ??= this.makeParser(this.rootRules());
    return this.forDocument;
  }

  get elementParser(): XmlParser<Run> {
    this.forElement ??= this.makeParser([tagRule<Run>('/*', (isStart, context) => isStart && this.open(context))]);
    return this.forElement;
  }

  /** The caller's options, as the engine needs them. */
  parseOptions(options: UnmarshalOptions): XmlParseOptions {
    const aliases = this.aliases && { aliases: { ...this.aliases, ...options.aliases } };
    const unmatched = options.unknown === 'error' ? { unmatched: UNMATCHED } : undefined;
    const outside = this.plan.scope.preserve ? { outside: OUTSIDE } : undefined;
    return aliases || unmatched || outside ? { ...options, ...aliases, ...unmatched, ...outside } : options;
  }

  private makeParser(rules: Rule<Run>[]): XmlParser<Run> {
    const { namespaces, matching } = this.place;
    return new XmlParser(rules, { namespaces, matching, aliases: this.aliases });
  }

  private rootRules(): Rule<Run>[] {
    const { root } = this;
    const { name } = this.plan.binding;
    if (root === undefined) {
      const advice = `Add @XmlRoot('name') to the class, or @XmlRoot('*') to accept any.`;
      throw new XmlError('invalid-model', `${name} does not say which root element it is read from. ${advice}`);
    }
    const path = root.path.branches.map(({ elementPath }) => `/${elementPath}`).join('|');
    const { xmlns = '', prefixes } = root.scope;
    const refuse = (isStart: boolean, context: XmlContext<Run>): void => {
      if (isStart && context.user.context === undefined)
        throw context.error('wrong-root', wrongRootReason(name, root, context));
    };
    return [
      tagRule<Run>(path, (isStart, context) => isStart && this.open(context), { xmlns, prefixes, label: name }),
      tagRule('/*', refuse, { label: 'any other root is an error' }),
    ];
  }

  private open(context: XmlContext<Run>): void {
    const run = context.user;
    run.context = context;
    if (this.plan.scope.preserve && context.depth === 1) run.keepDoctype(context);
    this.chooser.choose(run, context).openRoot(context, run);
  }
}
