import type { PatternNode } from './parse-pattern.js';

/** From the places where a part of the pattern may start, gives those where it may end. */
type Step = (text: string, starts: readonly number[]) => readonly number[];

/** Matches by following every alternative at once, so that it never backtracks. */
export function parallelMatcher(tree: PatternNode): (text: string) => boolean {
  const step = stepOf(tree);
  return (text) => step(text, [0]).includes(text.length);
}

function stepOf(node: PatternNode): Step {
  if (node.kind === 'set') return setStep(new RegExp(node.source, 'vy'));
  if (node.kind === 'repeat') return repeatStep(stepOf(node.item), node.min, node.max);
  const steps = node.items.map(stepOf);
  if (node.kind === 'choice') return (text, starts) => [...new Set(steps.flatMap((step) => step(text, starts)))];
  return (text, starts) => steps.reduce((places, step) => (places.length > 0 ? step(text, places) : places), starts);
}

function setStep(set: RegExp): Step {
  return (text, starts) => {
    const ends: number[] = [];
    for (const start of starts) {
      set.lastIndex = start;
      if (set.test(text)) ends.push(set.lastIndex);
    }
    return ends;
  };
}

function repeatStep(step: Step, min: number, max: number): Step {
  return (text, starts) => {
    let places = starts;
    for (let count = 0; count < min && places.length > 0; count++) places = step(text, places);
    const ends = new Set(places);
    for (let count = min; count < max && places.length > 0; count++) {
      // A place that fewer rounds have reached already can lead nowhere new.
      places = step(text, places).filter((place) => !ends.has(place));
      for (const place of places) ends.add(place);
    }
    return [...ends];
  };
}
