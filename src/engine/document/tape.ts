import { kernel } from '../kernel/kernel.js';
import { Capacity, Head, Kind, Word } from '../kernel/layout.js';
import type { Window } from '../text/window.js';
import type { Name } from './name.js';
import type { NameTable } from './name-table.js';

/** One parse's copy of the tokens that the kernel has found in its window, and how far they have been read. */
export class Tape {
  /** The tokens, each `Word.Count` long. The last is a `Stop` or a `Full`. */
  words = new Int32Array(64 * Word.Count);
  /** The next token, and the offset of the text before it. */
  index = 0;
  at = 0;
  /** No element that holds this token can be passed over. It keeps the attempts for nested elements linear. */
  obstacle = -1;
  private last = 0;
  private revision = -1;

  constructor(
    private readonly window: Window,
    private readonly names: NameTable,
  ) {}

  /** Moves to the window's position, scanning on if need be. Tells whether there is anything to read there. */
  seek(): boolean {
    const { window } = this;
    const { at } = window;
    if (this.revision !== window.revision) return this.scan();
    const { words, last } = this;
    if (at > words[last + Word.Start] || (at === words[last + Word.Start] && this.isFull())) return this.scan();
    if (at === this.at) return this.index < last || at < words[last + Word.Start];
    // The scanner has read on by itself. The tape is good again from the next piece of markup that both agree on.
    while (words[this.index + Word.Start] < at) this.index += Word.Count;
    const isMarkup = this.index < last && (words[this.index] & Head.Kind) !== Kind.Attribute;
    this.at = isMarkup && words[this.index + Word.Start] === at ? at : -1;
    return this.at === at;
  }

  /** The name of a token, given its first word and where the name starts. It may be no valid name. */
  name(head: number, start: number): Name {
    return this.names.byNumber[head >> Head.NameShift] ?? this.learn(head, start);
  }

  /** A tape that is full with no token has met a tag that is too large for it. */
  private isFull(): boolean {
    return this.last > 0 && (this.words[this.last] & Head.Kind) === Kind.Full;
  }

  private scan(): boolean {
    const { store, at, end, revision } = this.window;
    if (end > Capacity.Text || at === end) return false;
    const words = kernel().scan(store, at, end);
    if (words.length > this.words.length) this.words = new Int32Array(words.length * 2);
    this.words.set(words);
    this.names.useNumbering(kernel().numbering);
    this.index = 0;
    this.at = at;
    this.obstacle = -1;
    this.last = words.length - Word.Count;
    this.revision = revision;
    return this.last > 0 || words[Word.Start] > at;
  }

  private learn(head: number, start: number): Name {
    const name = this.names.get(this.window.string(start, start + ((head >> Head.SizeShift) & Capacity.Name)));
    this.names.byNumber[head >> Head.NameShift] = name;
    return name;
  }
}
