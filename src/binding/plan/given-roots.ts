import type { Binding } from '../model/binding.js';

/**
 * The root class that an object was made for, where `$type` chose a class that is not derived from it. That class may
 * have no root of its own, so only this says which element to write.
 */
export const givenRoots = /* @__PURE__ */ new WeakMap<object, Binding>();
