const WORD = /\p{Lu}+s(?!\p{Ll})\p{N}*|\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[^\p{Lu} ]+/gu;

/** The words of a name in any style: `UBLVersionID` and `ubl-version_id` both have three. */
function wordsOf(name: string): string[] {
  // Only what every compiler's Unicode tables take in an identifier.
  const letters = name.normalize('NFC').replace(/[^\p{L}\p{Nd}\p{Mn}\p{Mc}]|[^\p{ID_Continue}]|[^\0-\uffff]/gu, ' ');
  return letters.match(WORD) ?? [];
}

function capitalize(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function startWell(identifier: string, fallback: string): string {
  if (identifier === '') return fallback;
  return /^\p{ID_Start}/u.test(identifier) ? identifier : `_${identifier}`;
}

/** Keeps capitals, so that `USAddress` is still found under the schema's name, but not where words would run together. */
export function pascalCase(name: string): string {
  const parted = name.replace(/(?<![^_.-])[A-Z][A-Z\d]+(?![^_.-])/g, (word) =>
    word === name ? word : word.toLowerCase(),
  );
  return startWell(wordsOf(parted).map(capitalize).join(''), 'Unnamed');
}

export function camelCase(name: string): string {
  const words = wordsOf(name).map((word, index) => (index ? capitalize(word.toLowerCase()) : word.toLowerCase()));
  return startWell(words.join(''), 'unnamed');
}

/** ASCII only, since file systems differ in how they compare other names. */
export function kebabCase(name: string): string {
  const words = wordsOf(name).map((word) => word.normalize('NFD').replace(/[^A-Za-z0-9]/g, ''));
  return words.filter(Boolean).join('-').toLowerCase().slice(0, 60) || 'types';
}

/** Hands out names, each once. */
export class NamePool {
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  free(name: string): void {
    this.taken.delete(name);
  }

  /** The first candidate that is free, else the last with a number. */
  take(candidates: readonly string[], separator = ''): string {
    let name = candidates.find((candidate) => !this.has(candidate));
    for (let number = 2; name === undefined || this.has(name); number++) {
      name = `${candidates.at(-1)}${separator}${number}`;
    }
    this.taken.add(name);
    return name;
  }
}
