import type { Encoding } from './encoding.js';

/** From this length on, text is passed over in strides. */
const LONG = 64;

/** Finds the code units that cannot simply be copied into one kind of place. */
export class Stops {
  private readonly stop: RegExp;
  /** Eight other code units a turn. V8 runs that about twice as fast as a search. */
  private readonly strides: RegExp;

  constructor(characterClass: string) {
    this.stop = new RegExp(`[${characterClass}]`, 'g');
    this.strides = new RegExp(`(?:${`[^${characterClass}]`.repeat(8)})*`, 'y');
  }

  /** The index of the next one, or -1. */
  next(text: string, from: number): number {
    const { stop, strides } = this;
    stop.lastIndex = from;
    if (text.length - from >= LONG) {
      strides.lastIndex = from;
      if (strides.test(text)) stop.lastIndex = strides.lastIndex;
    }
    // With the g flag, `test` tells the place of a match without making an array for it.
    return stop.test(text) ? stop.lastIndex - 1 : -1;
  }
}

type ByPlace = Readonly<Record<'text' | '"' | "'" | 'literal', Stops>>;

const byHighest = new Map<number, ByPlace>();

export function stopsFor({ highest }: Encoding): ByPlace {
  let stops = byHighest.get(highest);
  if (stops === undefined) {
    const lacking =
      highest > 0xff
        ? '\\uD800-\\uDFFF\\uFFFE\\uFFFF'
        : highest > 0x7f
          ? '\\x80-\\x9F\\u0100-\\uFFFF'
          : '\\x80-\\uFFFF';
    const stop = (more: string): Stops => new Stops(`\\x00-\\x08\\x0B-\\x1F${more}${lacking}`);
    stops = { text: stop('&<>'), '"': stop('&<"\\t\\n'), "'": stop("&<'\\t\\n"), literal: stop('') };
    byHighest.set(highest, stops);
  }
  return stops;
}
