import type { XmlContext } from '../../engine/index.js';
import { foldNamespace, quote } from '../../engine/internal.js';
import type { PrefixLookup } from '../element-copier.js';
import type { Binding } from '../model/binding.js';
import { planOf } from '../plan/class-plan.js';
import { blame } from '../plan/model-error.js';
import type { Scope } from '../plan/scope.js';
import { isAbstract, subtypesOf, typeNameOf } from '../plan/type-names.js';
import type { ListItem } from './fault-policy.js';
import { inNamespace } from './hints.js';
import type { ObjectReader, ReaderLookup } from './pending-object.js';
import type { ReadState } from './read-state.js';
import { xsiType } from './xsi.js';

/** Finds the class for an element: the declared one, unless `xsi:type` or the option `subclasses` names another. */
export class ClassChooser {
  private declared: ObjectReader | undefined = undefined;
  private readonly others = new Map<Binding, ObjectReader>();
  /** It grows as modules load, so it is looked at for each element. */
  private readonly subtypes: readonly Binding[];
  private readonly isNamed: boolean;
  private readonly isAbstract: boolean;
  private byName = new Map<string, Binding>();
  private indexed = -1;

  constructor(
    private readonly readerOf: ReaderLookup,
    private readonly binding: Binding,
    private readonly outerScope: Scope,
    private readonly label: string | undefined,
    /** For a group of fields: the element's `xsi:type` is its owner's. */
    ignoresType = false,
  ) {
    this.subtypes = ignoresType ? [] : subtypesOf(binding);
    this.isAbstract = !ignoresType && isAbstract(binding);
    this.isNamed = this.isAbstract || (!ignoresType && binding.declarerOf('name') !== undefined);
  }

  /** A type that is unknown is a fault of `item`. */
  choose(state: ReadState, context: XmlContext<unknown>, item?: ListItem): ObjectReader {
    let binding = this.isNamed || this.subtypes.length > 0 ? this.byType(state, context, item) : this.binding;
    if (state.subclasses !== undefined) binding = substitute(binding, state.subclasses);
    return this.readerFor(binding);
  }

  /** The class for an element with this `xsi:type`, or `undefined` if that is a fault. */
  find(type: string | undefined, scope: PrefixLookup): ObjectReader | undefined {
    const isTyped = this.isAbstract || (type !== undefined && (this.isNamed || this.subtypes.length > 0));
    const binding = isTyped ? this.named(type, scope).binding : this.binding;
    return binding && this.readerFor(binding);
  }

  private readerFor(binding: Binding): ObjectReader {
    if (binding === this.binding) {
      this.declared ??= this.reader(binding);
      return this.declared;
    }
    if (!this.others.has(binding)) this.others.set(binding, this.reader(binding));
    return this.others.get(binding) as ObjectReader;
  }

  private reader(binding: Binding): ObjectReader {
    return blame(this.label ?? binding.name, () => this.readerOf(planOf(binding, this.outerScope)));
  }

  private byType(state: ReadState, context: XmlContext<unknown>, item: ListItem | undefined): Binding {
    const type = xsiType(context, this.outerScope);
    if (type === undefined && !this.isAbstract) return this.binding;
    const { binding, namespace } = this.named(type, context);
    if (binding !== undefined) return binding;
    const where = namespace === undefined ? ', whose prefix is not declared' : ` ${inNamespace(namespace)}`;
    const found = type === undefined ? 'the element has none' : `it is ${quote(type)}${where}`;
    const names = [...this.byName.keys()].slice(0, 20).join(', ') || 'a subclass';
    const advice = 'A subclass needs @XmlType({ name }), and its module must have been imported.';
    const reason = `Expected xsi:type to name ${names}, but ${found}.`;
    state.report({ code: 'unknown-type', reason, field: this.label, advice }, item);
    return this.binding;
  }

  private named(
    type: string | undefined,
    scope: PrefixLookup,
  ): { binding: Binding | undefined; namespace: string | undefined } {
    const [localName, prefix = ''] = (type ?? '').split(':').reverse();
    const namespace = scope.namespaceOf(prefix);
    return { binding: this.index().get(this.keyOf(localName, namespace)), namespace };
  }

  private index(): ReadonlyMap<string, Binding> {
    if (this.indexed === this.subtypes.length) return this.byName;
    this.indexed = this.subtypes.length;
    this.byName = new Map();
    for (const binding of [...this.subtypes, this.binding]) {
      const name = isAbstract(binding) ? undefined : typeNameOf(binding, this.outerScope);
      if (name) this.byName.set(this.keyOf(name.localName, name.namespace), binding);
    }
    return this.byName;
  }

  private keyOf(localName: string, namespace: string | undefined): string {
    const { namespaces, matching } = this.outerScope;
    if (namespaces === false || namespace === '') return matching === 'loose' ? localName.toLowerCase() : localName;
    return matching === 'loose'
      ? `[${foldNamespace(namespace ?? '?')}]${localName.toLowerCase()}`
      : `[${namespace}]${localName}`;
  }
}

/** The last of the caller's subclasses that extends a binding, or else the binding. */
export function substitute(binding: Binding, subclasses: readonly Binding[]): Binding {
  return subclasses.findLast(({ lineage }) => lineage.includes(binding)) ?? binding;
}
