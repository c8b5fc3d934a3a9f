import { type Actions, NO_ACTIONS } from './actions.js';
import type { State } from './state.js';

/** A state that is alive at an open element, with the user object of the rule set that it belongs to. */
export class Thread {
  actions: Actions = NO_ACTIONS;

  constructor(
    public state: State,
    public user: unknown,
  ) {}
}

/** The threads of all open elements that rules reach, outermost first. The objects are used again. */
export class Threads {
  readonly items: Thread[] = [];
  count = 0;
  /** The needs and the interest of the threads that have been added since these were last cleared. */
  needs = 0;
  interest = 0;

  /** Adds a state for the element whose threads start at `first`. */
  add(state: State, user: unknown, first: number): void {
    let { actions } = state;
    this.needs |= actions.needs;
    for (let index = first; index < this.count && actions !== NO_ACTIONS; index++) {
      const other = this.items[index];
      if (other.user !== user || other.state.set !== state.set || other.actions === NO_ACTIONS) continue;
      other.actions = other.actions.union(actions);
      actions = NO_ACTIONS;
    }
    this.push(state, user).actions = actions;
    if (state.descendants !== undefined) this.addLoop(state.descendants, user, first);
  }

  /** Adds a state whose actions need not be joined with those of another thread, such as the root of a rule set. */
  addAlone(state: State, user: unknown): void {
    const { actions, descendants } = state;
    this.needs |= actions.needs;
    this.push(state, user).actions = actions;
    if (descendants !== undefined) this.push(descendants, user).actions = NO_ACTIONS;
  }

  /** Adds a `//` state once, however many paths lead to it. That keeps `//a//b` linear in depth. */
  addLoop(state: State, user: unknown, first: number): void {
    for (let index = first; index < this.count; index++) {
      if (this.items[index].state === state && this.items[index].user === user) return;
    }
    this.push(state, user).actions = NO_ACTIONS;
  }

  /** The one thread from `first` on that may have a use for a name with this bit, if there is just one and its edges all have names. */
  sole(first: number, bit: number): Thread | undefined {
    let found: Thread | undefined;
    for (let index = first; index < this.count; index++) {
      if ((this.items[index].state.interest & bit) === 0) continue;
      if (found !== undefined || this.items[index].state.isNamed === false) return undefined;
      found = this.items[index];
    }
    return found;
  }

  /** Whether any thread from `first` on does more than watch. */
  reach(first: number): boolean {
    for (let index = first; index < this.count; index++) if (!this.items[index].state.set.passive) return true;
    return false;
  }

  push(state: State, user: unknown): Thread {
    if (this.count === this.items.length) this.items.push(new Thread(state, user));
    const thread = this.items[this.count++];
    this.interest |= state.interest;
    thread.state = state;
    thread.user = user;
    return thread;
  }
}
