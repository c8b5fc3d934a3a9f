import type { PipeTransform } from '@nestjs/common';
import { Exclude, Expose, Transform } from 'class-transformer';
import type { Bindable, Class } from '../binding/index.js';
import { bindingOf, type Instance, PLAIN_SCOPE, planOf } from '../binding/internal.js';
import { XmlError } from '../engine/index.js';

/** The one property that class-transformer copies to or from a view. */
const LINK = '~xmlbind';

/** class-transformer hands on a function, or what it returns, as it is. So one can take an instance through unharmed. */
type Carrier = (() => Carrier) & { readonly instance: Instance };

function carry(instance: Instance): Carrier {
  const carrier: Carrier = Object.assign(() => carrier, { instance });
  return carrier;
}

/** The views that have been made of an instance, one by each `ValidationPipe`. */
const viewsOf = /* @__PURE__ */ new WeakMap<object, Instance[]>();
const instanceOf = /* @__PURE__ */ new WeakMap<object, Instance>();

/**
 * The type that Nest's pipes are told a parameter has, in place of the DTO's class.
 *
 * `ValidationPipe` validates a copy made by class-transformer, which empties bytes, throws on a `URL` and would run
 * the DTO's transforms a second time. To class-validator a view is a subclass of the DTO, with all its rules. To
 * class-transformer it has only `LINK`, whose setter gives the view the instance's own values.
 */
export function viewClassOf(type: Class, bound: Bindable): Class {
  const boundKeys = (): string[] => planOf(bindingOf(bound), PLAIN_SCOPE).fields.map(({ key }) => key);
  function View(): void {}
  View.prototype = Object.create(type.prototype, {
    constructor: { value: View },
    [LINK]: {
      get(this: Instance) {
        // class-transformer will not assign over a function.
        return instanceOf.has(this) ? carry(original(this)) : undefined;
      },
      set(this: Instance, { instance }: Carrier) {
        instanceOf.set(this, instance);
        viewsOf.set(instance, [...(viewsOf.get(instance) ?? []), this]);
        Object.defineProperties(this, copiedProperties(instance, hasValidationRules(type) ? [] : boundKeys()));
      },
    },
  });
  Exclude()(View);
  Expose()(View.prototype, LINK);
  Transform(({ obj }) => carry(original(obj)), { toClassOnly: true })(View.prototype, LINK);
  return Object.defineProperties(View, {
    name: { value: type.name },
    // The Nest CLI's Swagger plugin describes a DTO in this static method.
    _OPENAPI_METADATA_FACTORY: { get: () => Reflect.get(type, '_OPENAPI_METADATA_FACTORY') },
  }) as unknown as Class;
}

/** Where class-validator keeps its rules. It is a global, so we need not depend on the package. */
interface RuleStorage {
  getTargetValidationMetadatas(type: Class, schema: undefined, always: boolean, strictGroups: boolean): unknown[];
}

/** `whitelist` would empty a class that has no rules, such as a generated one. There, the bound fields are allowed. */
function hasValidationRules(type: Class): boolean {
  const storage = Reflect.get(globalThis, 'classValidatorMetadataStorage') as RuleStorage | undefined;
  return Boolean(storage?.getTargetValidationMetadatas(type, undefined, true, false).length);
}

/**
 * The pipe's `whitelist` deletes enumerable properties that have no rule. So those of an immutable instance must be
 * deletable in its view, and those that are allowed without a rule are not enumerable.
 */
function copiedProperties(instance: Instance, allowed: readonly string[]): PropertyDescriptorMap {
  const property = (key: string): PropertyDescriptor => ({
    value: instance[key],
    enumerable: !allowed.includes(key),
    writable: true,
    configurable: true,
  });
  return Object.fromEntries(Object.keys(instance).map((key) => [key, property(key)]));
}

/** The instance behind what a pipe gave: the instance itself, a view, or the plain data of a view. */
function original(value: Instance): Instance {
  const link = Object.hasOwn(value, LINK) ? value[LINK] : undefined;
  return typeof link === 'function' ? (link as Carrier).instance : (instanceOf.get(value) ?? value);
}

/** Runs after the application's pipes, and gives the handler the instance, less what `whitelist` has removed. */
export function restoringPipe(type: Class): PipeTransform {
  return {
    transform(value: unknown): unknown {
      const instance = typeof value === 'object' && value !== null ? original(value as Instance) : undefined;
      if (instance === undefined || !(instance instanceof type)) {
        const reason = `@XmlBody(${type.name}) has no ${type.name} to give. A pipe or a decorator has replaced the body or the handler.`;
        throw new XmlError('invalid-argument', reason);
      }
      for (const view of viewsOf.get(instance) ?? []) {
        for (const key of Object.keys(instance)) if (!Object.hasOwn(view, key)) delete instance[key];
      }
      return instance;
    },
  };
}
