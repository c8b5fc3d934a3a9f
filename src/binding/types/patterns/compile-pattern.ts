import { countCodePoints } from '../../../engine/internal.js';
import { Automaton, type Candidate } from './automaton.js';
import { parsePattern } from './parse-pattern.js';

/** Whether a text matches a pattern as a whole. With `isStart`, whether it could if more followed. */
export type PatternTest = (text: string, isStart?: boolean) => boolean;

/**
 * Compiles a regular expression of XML Schema to a test of a whole text, which takes linear time and no stack.
 * JavaScript's own engine backtracks, and schemas are written for validators that do not: `(\w+ ?)*` is common.
 */
export function compilePattern(pattern: string): PatternTest {
  const tree = parsePattern(pattern);
  if (tree.kind === 'repeat' && tree.item.kind === 'set' && tree.max > 100 && tree.max < Infinity) {
    // `.{1,65535}` would take a state for each count.
    const matcher = new PatternMatcher(new Automaton({ ...tree, min: 0, max: Infinity }));
    return (text, isStart) => {
      const length = countCodePoints(text);
      return (isStart || length >= tree.min) && length <= tree.max && matcher.matches(text, isStart);
    };
  }
  const matcher = new PatternMatcher(new Automaton(tree));
  return (text, isStart) => matcher.matches(text, isStart);
}

/** How many candidates a pattern's states may hold before all of them are forgotten. */
const MOST_CANDIDATES = 20_000;

/** A state of the deterministic automaton. */
interface PatternState {
  readonly candidates: readonly Candidate[];
  readonly accepts: boolean;
  /** By class of character, as far as texts have needed them. */
  readonly next: (PatternState | undefined)[];
}

/** Makes the automaton deterministic as far as texts lead it, after which a character costs two look-ups. */
class PatternMatcher {
  private readonly sets: readonly RegExp[];
  /** Characters that are in the same sets are one class. Each is spelt as `Automaton.advance` takes it; 0 is unused. */
  private readonly classes = [''];
  /** The class of each code point that has been met, in pages of 256. */
  private readonly pages = new Map<number, Uint16Array>();
  private readonly latin = this.page(0);
  private readonly states = new Map<string, PatternState>();
  private held = 0;
  private start: PatternState;

  constructor(private readonly automaton: Automaton) {
    this.sets = Array.from(automaton.sets.keys(), (source) => new RegExp(source, 'v'));
    this.start = this.stateOf(automaton.start);
  }

  matches(text: string, isStart = false): boolean {
    const { latin } = this;
    let state = this.start;
    for (let at = 0; at < text.length; at++) {
      let code = text.charCodeAt(at);
      let next = code < 0x100 ? state.next[latin[code]] : undefined;
      if (next === undefined) {
        if (state.candidates.length === 0) return false;
        code = text.codePointAt(at) as number;
        if (code > 0xffff) at++;
        next = this.advance(state, this.classOf(code));
      }
      state = next;
    }
    return isStart ? state.candidates.length > 0 : state.accepts;
  }

  private advance(state: PatternState, characterClass: number): PatternState {
    const known = state.next[characterClass];
    if (known !== undefined) return known;
    if (this.held > MOST_CANDIDATES) {
      this.states.clear();
      this.held = 0;
      this.start = this.stateOf(this.automaton.start);
    }
    const next = this.stateOf(this.automaton.advance(state.candidates, this.classes[characterClass]));
    while (state.next.length < characterClass) state.next.push(undefined);
    state.next[characterClass] = next;
    return next;
  }

  private stateOf(candidates: readonly Candidate[]): PatternState {
    const key = candidates
      .map(({ node, counts }) => `${node.id},${counts}`)
      .sort()
      .join(' ');
    let state = this.states.get(key);
    if (state === undefined) {
      state = { candidates, accepts: candidates.some(({ node }) => node.kind === 'end'), next: [undefined] };
      this.states.set(key, state);
      this.held += candidates.length + 1;
    }
    return state;
  }

  private classOf(code: number): number {
    const page = this.page(code >> 8);
    if (page[code & 0xff] === 0) {
      const character = String.fromCodePoint(code);
      const inSets = this.sets.map((set) => Number(set.test(character))).join('');
      const known = this.classes.indexOf(inSets, 1);
      page[code & 0xff] = known > 0 ? known : this.classes.push(inSets) - 1;
    }
    return page[code & 0xff];
  }

  private page(number: number): Uint16Array {
    let page = this.pages.get(number);
    if (page === undefined) {
      page = new Uint16Array(0x100);
      this.pages.set(number, page);
    }
    return page;
  }
}
