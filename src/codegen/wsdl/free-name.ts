/** The first of the candidates that is not taken, or else the first of them with a number. */
export function freeName(candidates: readonly string[], taken: readonly string[]): string {
  let name = candidates.find((each) => each !== '' && !taken.includes(each));
  for (let number = 2; name === undefined || taken.includes(name); number++) name = candidates[0] + number;
  return name;
}
