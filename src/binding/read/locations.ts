/** Where an element's start tag is. Both are counted from 1. */
export interface XmlLocation {
  readonly line: number;
  readonly column: number;
}

export const locations = /* @__PURE__ */ new WeakMap<object, XmlLocation>();

/** Where an object's element starts, if it was read with the option `locations: true`. */
export function locationOf(object: object): XmlLocation | undefined {
  return locations.get(object);
}
