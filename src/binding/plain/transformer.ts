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
  readonly type: unknown;
  /** `@Exclude()` on a class is the one decorator that a subclass does not inherit. */
  readonly strategies: Partial<Record<'excludeAll' | 'exposeAll', 'excludeAll' | 'exposeAll'>>;
}

const shadows = /* @__PURE__ */ new WeakMap<ClassPlan, Shadow>();

/** class-transformer passes a function through untouched, so one can carry a value past it. */
type Carrier = (() => void) & { [CARRIED]: unknown; [FIELD]?: Field };
const CARRIED = /* @__PURE__ */ Symbol('carried');
const FIELD = /* @__PURE__ */ Symbol('field');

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
    Transform(({ value }) => Object.assign(() => {}, { [CARRIED]: value, [FIELD]: field }))(type.prototype, field.key);
  }
  const strategyUnder = (strategy: 'excludeAll' | 'exposeAll') => {
    const probe = Object.assign(Object.create(base.prototype), { 'a probe': true });
    return 'a probe' in instanceToPlain(probe, { strategy, ignoreDecorators: true }) ? 'exposeAll' : 'excludeAll';
  };
  shadow = { type, strategies: { excludeAll: strategyUnder('excludeAll'), exposeAll: strategyUnder('exposeAll') } };
  shadows.set(plan, shadow);
  return shadow;
}

/** The properties of an instance, after `@Expose`, `@Exclude` and `@Transform`. */
export function exposedOf(plan: ClassPlan, instance: object, options: PlainOptions): Exposed[] {
  const { type, strategies } = shadowOf(plan);
  const view = new Proxy(Object.create(instance), {
    get(_, key) {
      const value = key === 'constructor' ? type : Reflect.get(instance, key);
      return key !== 'constructor' && typeof value === 'function' ? value.bind(instance) : value;
    },
    // A bound field may be an accessor, which is no key of the instance's own.
    ownKeys: () => [...new Set([...Object.keys(instance), ...plan.fields.map(({ key }) => key)])],
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  });
  const strategy = strategies[options.strategy ?? 'exposeAll'];
  return Object.entries(instanceToPlain(view, { ...(options as ClassTransformOptions), strategy })).map(
    ([name, value]) =>
      isCarrier(value) ? { name, value: value[CARRIED], field: value[FIELD] } : { name, value, field: undefined },
  );
}

/** The values for an instance's properties, after the same decorators. Those of bound fields are not converted yet. */
export function acceptedOf(plan: ClassPlan, data: Instance, options: PlainOptions): [key: string, value: unknown][] {
  const bound = new Set(plan.fields.map(({ key }) => key));
  const entries = Object.entries(data).filter(([key]) => key !== '__proto__' && key !== 'constructor');
  const shielded = Object.fromEntries(entries.map(([key, value]) => [key, bound.has(key) ? shield(value) : value]));
  const holder = Object.defineProperty({}, 'constructor', { value: plan.binding.type });
  plainToClassFromExist(holder, shielded, { ...(options as ClassTransformOptions), exposeUnsetFields: false });
  return Object.entries(holder).map(([key, value]) => [key, unshield(value)]);
}

/** The carrier has the object's properties too, for the user's transforms to read. */
function shield(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shield);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const carrier = Object.assign(() => {}, { [CARRIED]: value });
  return isPlainObject(value) ? Object.defineProperties(carrier, Object.getOwnPropertyDescriptors(value)) : carrier;
}

function unshield(value: unknown): unknown {
  return Array.isArray(value) ? value.map(unshield) : isCarrier(value) ? value[CARRIED] : value;
}
