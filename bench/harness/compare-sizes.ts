import { median } from './statistics.js';

/** Prints the milliseconds for a job and for one ten times its size, taking them in turns. */
export async function compareSizes(small: () => unknown, large: () => unknown, milliseconds: number): Promise<void> {
  const rounds: { small: number; large: number }[] = [];
  for (const end = performance.now() + milliseconds; rounds.length < 6 || performance.now() < end; ) {
    const start = performance.now();
    // Ten small runs make as much garbage as one large one, so each side pays for its own collections.
    for (let run = 0; run < 10; run++) await small();
    const middle = performance.now();
    await large();
    rounds.push({ small: (middle - start) / 10, large: performance.now() - middle });
  }
  const warm = rounds.slice(rounds.length >> 1);
  console.log(
    JSON.stringify({
      small: median(warm.map((round) => round.small)),
      large: median(warm.map((round) => round.large)),
    }),
  );
}
