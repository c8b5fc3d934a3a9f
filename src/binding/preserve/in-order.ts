/** Of some positions, those that are in order already: a longest rising subsequence. -1 stands for none. */
export function inOrder(positions: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous: number[] = [];
  positions.forEach((position, index) => {
    if (position < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  const indices = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) indices.add(index);
  return indices;
}
