import { TextBuffer } from '../text/text-buffer.js';
import { Window } from '../text/window.js';
import { NameTable } from './name-table.js';
import { Tape } from './tape.js';

/** The buffers and tables of one parse. They are handed on to the next, which makes a small document cheap. */
export class Workspace {
  readonly window = new Window(2048);
  readonly names = new NameTable();
  readonly tape = new Tape(this.window, this.names);
  readonly text = new TextBuffer();
  readonly value = new TextBuffer();
}

const MOST_IDLE = 8;
const LARGEST_KEPT = 0x80000;
const idle: Workspace[] = [];

export function acquireWorkspace(): Workspace {
  return idle.pop() ?? new Workspace();
}

export function releaseWorkspace(workspace: Workspace): void {
  const { window, names, text, value } = workspace;
  const largest = Math.max(window.bytes.length, text.store.bytes.length, value.store.bytes.length);
  if (idle.length === MOST_IDLE || largest > LARGEST_KEPT) return;
  window.clear();
  text.clear();
  value.clear();
  names.trim();
  idle.push(workspace);
}
