/** The number of letters to add, drop, change or swap with a neighbour, to turn one word into another. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const next = [row];
    for (let column = 1; column <= to.length; column++) {
      const changed = last[column - 1] + Number(from[row - 1] !== to[column - 1]);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      next[column] = Math.min(
        changed,
        last[column] + 1,
        next[column - 1] + 1,
        isSwap ? beforeLast[column - 2] + 1 : changed,
      );
    }
    [beforeLast, last] = [last, next];
  }
  return last[to.length];
}

function bare(name: string): string {
  return name.toLowerCase().replace(/[-_.]/g, '');
}

/** The candidate that a name is most likely a misspelling of, if any is close. Case and punctuation do not count. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = bare(name);
  let nearest: string | undefined;
  let allowed = wanted.length < 3 ? 0 : wanted.length < 8 ? 1 : 2;
  for (const candidate of candidates) {
    const spelling = bare(candidate);
    if (Math.abs(spelling.length - wanted.length) > allowed) continue;
    const distance = editDistance(wanted, spelling);
    if (distance <= allowed) [nearest, allowed] = [candidate, distance - 1];
  }
  return nearest;
}
