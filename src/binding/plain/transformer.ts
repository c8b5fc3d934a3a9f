// class-transformer decides which fields are exposed, under what names and through which transforms. It is asked about
// one object at a time and kept out of the bound values, whose types only the binding knows.
import { type ClassTransformOptions, instanceToPlain, plainToClassFromExist, Transform, Type } from 'class-transformer';
import { isPlainObject } from '../plan/choose-case.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field, Instance } from '../plan/field.js';
import type { PlainOptions } from './options.js';

/** A property that class-transformer lets out. It has a `field` if it is bound, and is then not converted yet. */
export interface Exposed {
  readonly name: string;
  readonly value: unknown;
  readonly field: Field | undefined;
}

/** A subclass for our own transforms, which so run after the user's and leave the user's class as it is. */
interface Shadow {
  /** Of its views. */
  readonly prototype: object;
  /** `@Exclude()` on a class is the one decorator that a subclass does not inherit. */
  readonly strategies: Partial<Record<'excludeAll' | 'exposeAll', 'excludeAll' | 'exposeAll'>>;
}

const shadows = /* @__PURE__ */ new WeakMap<ClassPlan, Shadow>();

/** class-transformer passes a function through untouched, so one can carry a value past it. */
type Carrier = (() => void) & { [CARRIED]: unknown; [FIELD]: Field | undefined };
const CARRIED = /* @__PURE__ */ Symbol('carried');
const FIELD = /* @__PURE__ */ Symbol('field');

type View = Instance & { [INSTANCE]: object };
const INSTANCE = /* @__PURE__ */ Symbol('instance');

function carry(value: unknown, field?: Field): Carrier {
  const carrier = (() => {}) as Carrier;
  carrier[CARRIED] = value;
  carrier[FIELD] = field;
  return carrier;
}

function isCarrier(value: unknown): value is Carrier {
  return typeof value === 'function' && CARRIED in value;
}

function shadowOf(plan: ClassPlan): Shadow {
  let shadow = shadows.get(plan);
  if (shadow !== undefined) return shadow;
  const base = plan.binding.type as new () => object;
  const type = class extends base {};
  for (const field of plan.fields) {
    Type(() => Object)(type.prototype, field.key);
    Transform(({ value }) => (value === undefined ? undefined : carry(value, field)))(type.prototype, field.key);
  }
  const strategyUnder = (strategy: 'excludeAll' | 'exposeAll') => {
    const probe = Object.assign(Object.create(base.prototype), { 'a probe': true });
    return 'a probe' in instanceToPlain(probe, { strategy, ignoreDecorators: true }) ? 'exposeAll' : 'excludeAll';
  };
  shadow = {
    prototype: viewPrototype(plan, type),
    strategies: { excludeAll: strategyUnder('excludeAll'), exposeAll: strategyUnder('exposeAll') },
  };
  shadows.set(plan, shadow);
  return shadow;
}

/**
 * What class-transformer sees of an instance: an object of the shadow class with a copy of its properties. The rest,
 * such as methods and getters that use private fields, is forwarded. A proxy for each instance is much slower.
 */
function viewPrototype(plan: ClassPlan, type: object): object {
  const forwarder = new Proxy(Object.create(plan.binding.type.prototype), {
    get(_, key, view: View) {
      const value = Reflect.get(view[INSTANCE], key);
      return typeof value === 'function' ? value.bind(view[INSTANCE]) : value;
    },
  });
  const slots = [INSTANCE, ...plan.fields.map(({ key }) => key)].map((key) => [key, { writable: true }]);
  return Object.create(forwarder, { ...Object.fromEntries(slots), constructor: { value: type } });
}

/** The properties of an instance, after `@Expose`, `@Exclude` and `@Transform`. */
export function exposedOf(plan: ClassPlan, instance: object, options: PlainOptions): Exposed[] {
  const { prototype, strategies } = shadowOf(plan);
  const view: View = Object.create(prototype);
  view[INSTANCE] = instance;
  for (const key of Object.keys(instance)) {
    const value = (instance as Instance)[key];
    const copy = typeof value === 'function' ? value.bind(instance) : value;
    if (Object.hasOwn(prototype, key) && key !== 'constructor') view[key] = copy;
    else if (key !== 'constructor') Object.defineProperty(view, key, { value: copy, enumerable: true, writable: true });
  }
  // A bound field may be an accessor, which is no key of the instance's own.
  for (const { key } of plan.fields) {
    if (!Object.hasOwn(view, key) && !(key in Object.prototype)) view[key] = (instance as Instance)[key];
  }
  const strategy = strategies[options.strategy ?? 'exposeAll'];
  const plain = instanceToPlain(view, { ...(options as ClassTransformOptions), strategy, exposeUnsetFields: false });
  const around = ownConstructor(plan, instance).map(
    ([key, value]) =>
      [
        key,
        carry(
          value,
          plan.fields.find((field) => field.key === key),
        ),
      ] as const,
  );
  return [...Object.entries(plain), ...around].map(([name, value]) =>
    isCarrier(value) ? { name, value: value[CARRIED], field: value[FIELD] } : { name, value, field: undefined },
  );
}

/** The values for an instance's properties, after the same decorators. Those of bound fields are not converted yet. */
export function acceptedOf(plan: ClassPlan, data: Instance, options: PlainOptions): [key: string, value: unknown][] {
  const bound = new Set(plan.fields.map(({ key }) => key));
  const entries = Object.entries(data).filter(([key]) =>
    bound.has(key) ? key !== 'constructor' : !(key in Object.prototype),
  );
  const shielded = Object.fromEntries(entries.map(([key, value]) => [key, bound.has(key) ? shield(value) : value]));
  // class-transformer passes over a key that names a method of the holder, as `valueOf` would on a plain object.
  const holder = Object.defineProperty(Object.create(null), 'constructor', { value: plan.binding.type });
  plainToClassFromExist(holder, shielded, { ...(options as ClassTransformOptions), exposeUnsetFields: false });
  return [
    ...Object.entries(holder).map(([key, value]): [string, unknown] => [key, unshield(value)]),
    ...ownConstructor(plan, data),
  ];
}

/** class-transformer never lets a property of this name through, so a field that has it goes around. */
function ownConstructor(plan: ClassPlan, object: object): [key: string, value: unknown][] {
  const isField = Object.hasOwn(object, 'constructor') && plan.fields.some(({ key }) => key === 'constructor');
  return isField ? [['constructor', object.constructor]] : [];
}

/** The carrier has the object's properties too, for the user's transforms to read. */
function shield(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shield);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const carrier = carry(value);
  return isPlainObject(value) ? Object.defineProperties(carrier, Object.getOwnPropertyDescriptors(value)) : carrier;
}

function unshield(value: unknown): unknown {
  return Array.isArray(value) ? value.map(unshield) : isCarrier(value) ? value[CARRIED] : value;
}
