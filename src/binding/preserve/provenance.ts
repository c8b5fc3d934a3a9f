/** A base class whose constructor gives back its argument, so that a subclass adds its private fields to that. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how a private field gets onto the user's object
    return object;
  }
}

/**
 * What an object that was read with `preserve` carries: its journal, and the number of its entry there.
 * A private field is as invisible as an entry in a WeakMap, and is set in a fortieth of the time.
 */
export class Provenance extends Adopter {
  #journal: object;
  #entry: number;

  private constructor(object: object, journal: object, entry: number) {
    super(object);
    this.#journal = journal;
    this.#entry = entry;
  }

  static set(object: object, journal: object, entry: number): void {
    if (#journal in object) {
      object.#journal = journal;
      object.#entry = entry;
    } else new Provenance(object, journal, entry);
  }

  static journalOf(object: object): object | undefined {
    return #journal in object ? object.#journal : undefined;
  }

  /** For an object that has a journal. */
  static entryOf(object: object): number {
    return (object as Provenance).#entry;
  }
}
