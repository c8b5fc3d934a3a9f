import type { Element } from './element.js';
import type { Name } from './name.js';

/**
 * Numbers each element among its siblings of the same name, for paths in errors, at a constant cost and with no
 * allocation. The count is kept on the name; where a deeper element of that name takes it over, it is put back later.
 */
export class SiblingCounts {
  /** The serial number of the open element at each depth. */
  private readonly serials: number[] = [];
  private readonly names: Name[] = [];
  private readonly saved: number[] = [];
  private size = 0;

  constructor(documentSerial: number) {
    this.serials.push(documentSerial);
  }

  /** Counts a child, and gives its position among those of its name. */
  count(name: Name, parent: Element): number {
    if (name.parentSerial !== parent.serial) this.takeOver(name, parent);
    return ++name.siblings;
  }

  /** For an element that may have children, once it has been counted. */
  open(element: Element): void {
    element.displaced = this.size;
    this.serials[element.depth] = element.serial;
  }

  close(element: Element): void {
    while (this.size > element.displaced) {
      const name = this.names[--this.size];
      name.siblings = this.saved[this.size * 2];
      name.parentDepth = this.saved[this.size * 2 + 1];
      name.parentSerial = this.serials[name.parentDepth];
    }
  }

  private takeOver(name: Name, parent: Element): void {
    if (name.parentDepth < parent.depth && this.serials[name.parentDepth] === name.parentSerial) {
      this.names[this.size] = name;
      this.saved[this.size * 2] = name.siblings;
      this.saved[this.size++ * 2 + 1] = name.parentDepth;
    }
    name.siblings = 0;
    name.parentSerial = parent.serial;
    name.parentDepth = parent.depth;
  }
}
