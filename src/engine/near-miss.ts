/**
 * The name that `given` is probably a misspelling of, if there is one. It errs on the side of none, since the caller
 * refuses a near miss: `mdoe` is `mode`, but `model` and `node` are words of their own, and `line2` is not `line1`.
 */
export function intendedName(given: string, names: Iterable<string>): string | undefined {
  const typed = fold(given);
  for (const name of names) {
    // `_id` and `$type` are other programs' own keys. That is tested last, as the pattern is slow to compile.
    if (name !== given && isMisspelling(typed, fold(name))) return /^\p{L}/u.test(given) ? name : undefined;
  }
  return undefined;
}

/** The same for a hint in an error that is thrown anyway, where any one letter may be wrong. */
export function similarName(given: string, names: Iterable<string>): string | undefined {
  for (const name of names) if (name !== given && isMisspelling(fold(given), fold(name), true)) return name;
  return undefined;
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function isMisspelling(typed: string, name: string, isEager = false): boolean {
  if (typed === name) return true;
  if (name.length < (isEager ? 3 : 4) || Math.abs(typed.length - name.length) > 1) return false;
  let start = 0;
  while (typed[start] === name[start]) start++;
  let end = 0;
  while (end < Math.min(typed.length, name.length) - start && typed.at(-1 - end) === name.at(-1 - end)) end++;
  const written = typed.slice(start, typed.length - end);
  const meant = name.slice(start, name.length - end);
  if (/\d/.test(written + meant)) return false;
  if (written.length === 2) return written === meant[1] + meant[0];
  if (written.length > 1 || meant.length > 1) return false;
  if (isEager) return true;
  // In a short name, or at the start of any, another letter mostly makes another word.
  if (written === '') return start > 0 || name.length > 5;
  if (meant === '') return written === name[start - 1] || (start > 0 && name.length > 4);
  return start > 0 && name.length > 5;
}
