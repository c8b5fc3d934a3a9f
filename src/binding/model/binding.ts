import { XmlError } from '../../engine/index.js';
import type { XmlAttrOptions, XmlPathOptions, XmlRootOptions, XmlTagOptions } from './options.js';

/** A class whose instances are `T`. */
export type Class<T = object> = abstract new (...parameters: never[]) => T;

/** A decorated class, or a binding from `defineBinding`. */
export type Bindable<T extends object = object> = Class<T> | Binding<T>;

/** The instances of a class or a binding. For a union of them, it is the union. */
export type InstanceOf<Type> = Type extends Class<infer T> ? T : Type extends Binding<infer T> ? T : never;

export type AllFieldOptions = XmlPathOptions & XmlAttrOptions & XmlTagOptions;

/** What a field's decorator was told. Nothing in it has been checked yet. */
export interface FieldDeclaration {
  readonly decorator: 'XmlPath' | 'XmlAttr' | 'XmlTag';
  readonly path: string;
  readonly type: unknown;
  readonly options: AllFieldOptions;
  /** Set by a legacy decorator, whose field has no type by default: gives `design:type`. */
  readonly designType?: () => unknown;
  /** Why the decorator cannot work where it was put. */
  readonly mistake?: string;
}

/** Stands for the path of a decorator that was given none, until its field is known. No real path has a NUL. */
export const FIELD_NAME = '\0';

/** A decorator's declaration for one field, since one decorator may serve several. */
export function declarationFor(key: string, declaration: FieldDeclaration): FieldDeclaration {
  return { ...declaration, path: declaration.path === FIELD_NAME ? key : declaration.path };
}

/** What the decorators of one class were told, leaving out its base classes. */
export interface ClassDeclaration {
  readonly fields: Map<string, FieldDeclaration>;
  options: XmlRootOptions<object>;
  root?: string;
}

/** How a class is bound to XML. `defineBinding` makes one, and it can go wherever a decorated class can. */
export class Binding<T extends object = object> {
  /** @internal The bindings that extend this one, at any remove, and have an `xsi:type` name. */
  readonly subtypes: Binding[] = [];
  /** @internal This binding and those that it extends, the furthest first. */
  readonly lineage: readonly Binding[];

  /** @internal */
  constructor(
    /** The class that is bound. */
    readonly type: Class<T>,
    /** @internal */
    readonly declared: ClassDeclaration,
    base: Binding | undefined,
    /** @internal */
    readonly name: string = type.name || 'an unnamed class',
  ) {
    this.lineage = [...(base?.lineage ?? []), this];
  }

  /** @internal Lets `xsi:type` choose this binding wherever one that it extends is used. */
  register(): void {
    if (this.declared.options.name === undefined) return;
    for (const base of this.lineage.slice(0, -1)) if (!base.subtypes.includes(this)) base.subtypes.push(this);
  }

  /** @internal The nearest binding of the lineage that sets a class option. */
  declarerOf(option: keyof XmlRootOptions): Binding | undefined {
    return this.lineage.findLast(({ declared }) => declared.options[option] !== undefined);
  }
}

// A registered symbol, so that the command can read classes that another copy of xmlbind decorated.
const DECLARATION = Symbol.for('xmlbind.declaration');
const METADATA = Symbol.for('Symbol.metadata');

type Holder = { [DECLARATION]?: ClassDeclaration };

const decorated = new WeakMap<object, Binding>();
const defined = new WeakMap<object, Binding[]>();

function ownDeclaration(holder: Holder | undefined): ClassDeclaration | undefined {
  return holder && Object.hasOwn(holder, DECLARATION) ? holder[DECLARATION] : undefined;
}

/** Where decorators record what they are told: on a class, or on the metadata that standard decorators share. */
export function declarationIn(holder: object, shared?: ClassDeclaration): ClassDeclaration {
  const value = ownDeclaration(holder) ?? shared ?? { fields: new Map(), options: {} };
  Object.defineProperty(holder, DECLARATION, { value });
  return value;
}

/** The binding that decorators gave a class or its base classes. */
export function decoratedBinding(type: unknown): Binding | undefined {
  if (typeof type !== 'function') return undefined;
  let binding = decorated.get(type);
  if (binding !== undefined) return binding;
  const metadata = Object.getOwnPropertyDescriptor(type, Symbol.metadata ?? METADATA)?.value;
  const declared = ownDeclaration(type as Holder) ?? ownDeclaration(metadata);
  const base = decoratedBinding(Object.getPrototypeOf(type));
  if (declared === undefined && base === undefined) return undefined;
  binding = new Binding(type as Class, declared ?? { fields: new Map(), options: {} }, base);
  decorated.set(type, binding);
  return binding;
}

export function addDefinedBinding(binding: Binding): void {
  defined.set(binding.type, [...(defined.get(binding.type) ?? []), binding]);
}

/** Whether a class has any binding. */
export function isBound(type: unknown): boolean {
  return decoratedBinding(type) !== undefined || defined.has(type as object);
}

/** The binding that a class stands for. */
export function bindingOf(type: unknown): Binding {
  if (type instanceof Binding) return type;
  if (typeof type !== 'function') {
    const reason = `Expected a class or a binding, not ${type === null ? null : typeof type}.`;
    const advice =
      type === undefined
        ? 'Check that the class is imported, and that its module has finished loading.'
        : 'The class comes before the data, as in unmarshal(Class, xml) and build(Class, fields).';
    throw new XmlError('invalid-argument', reason, { advice });
  }
  const binding = decoratedBinding(type);
  if (binding !== undefined) return binding;
  const candidates = defined.get(type) ?? [];
  if (candidates.length === 1) return candidates[0];
  const reason =
    candidates.length === 0
      ? 'has no binding. Decorate its fields with @XmlPath, @XmlAttr or @XmlTag, or use defineBinding.'
      : 'has several bindings. Pass the one that you mean in place of the class.';
  throw new XmlError('invalid-model', `The class ${type.name} ${reason}`);
}
