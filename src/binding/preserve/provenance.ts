/** A base class whose constructor gives back its argument, so that a subclass adds its private fields to that. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how a private field gets onto the user's object
    return object;
  }
}

let nextJournal: object | undefined;
let nextEntry = 0;

/**
 * What an object that was read with `preserve` carries: its journal, and the number of its entry there.
 * A private field is as invisible as an entry in a WeakMap, and is set in a fortieth of the time.
 */
export class Provenance extends Adopter {
  // Defining a field with its value is one step, where a constructor's assignment would be a second.
  #journal = nextJournal;
  #entry = nextEntry;

  static set(object: object, journal: object, entry: number): void {
    nextJournal = journal;
    nextEntry = entry;
    try {
      new Provenance(object);
    } catch (error) {
      // A factory may give an object that has been read before.
      if (!(#journal in object)) throw error;
      object.#journal = journal;
      object.#entry = entry;
    }
    nextJournal = undefined;
  }

  static journalOf(object: object): object | undefined {
    return #journal in object ? object.#journal : undefined;
  }

  /** For an object that has a journal. */
  static entryOf(object: object): number {
    return (object as Provenance).#entry;
  }
}
