/** What an object that was read with `preserve` carries. */
export interface Provenance<Journal = unknown> {
  readonly journal: Journal;
  /** Whether its element had `xsi:type`. */
  readonly hasType: boolean;
}

/** A base class whose constructor gives back its argument, so that a subclass adds its private field to that. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how a private field gets onto the user's object
    return object;
  }
}

/** A private field is as invisible as an entry in a WeakMap, and is set in a fortieth of the time. */
class Stamp extends Adopter {
  #provenance: Provenance;

  constructor(object: object, provenance: Provenance) {
    super(object);
    this.#provenance = provenance;
  }

  static set(object: object, provenance: Provenance): void {
    if (#provenance in object) object.#provenance = provenance;
    else new Stamp(object, provenance);
  }

  static get(object: object): Provenance | undefined {
    return #provenance in object ? object.#provenance : undefined;
  }
}

/** Marks an object as read with `preserve`. */
export function setProvenance(object: object, provenance: Provenance): void {
  Stamp.set(object, provenance);
}

/** Where an object was read, if it was read with `preserve`. */
export function provenanceOf(object: object): Provenance | undefined {
  return Stamp.get(object);
}
