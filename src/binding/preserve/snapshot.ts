/** Something that compares as identical for as long as the value, and whatever it holds, stays the same. */
export function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  try {
    return JSON.stringify(value, (_, each) =>
      typeof each === 'bigint' ? `${each}n` : each instanceof Map || each instanceof Set ? [...each] : each,
    );
  } catch {
    // A value that holds itself cannot be compared, so it counts as edited.
    return Symbol();
  }
}
