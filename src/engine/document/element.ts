import { abridge } from '../errors/display.js';
import type { SourceLocation } from '../text/locator.js';
import type { Name } from './name.js';
import type { NamespaceBinding } from './namespace-scope.js';

/** A spot in the document: an offset in the window, and a location once the window has moved on. */
export class Anchor {
  offset = 0;
  location: SourceLocation | undefined = undefined;

  set(offset: number): void {
    this.offset = offset;
    this.location = undefined;
  }
}

/** An open element. There is one of these for each depth, used again for every element at that depth. */
export class Element extends Anchor {
  readonly depth: number;
  readonly parent: Element;
  child: Element | undefined = undefined;
  name: Name;
  /** Its URI. With `namespaces: false`, its prefix. */
  namespace = '';
  serial = 0;
  /** How many elements of the document start before it. */
  index = 0;
  /** Its position among its parent's children of the same name. */
  ordinal = 1;
  /** The namespace bindings outside it. */
  outerBindings: NamespaceBinding | undefined = undefined;
  /** How long the list of displaced sibling counts was when it opened. */
  displaced = 0;

  /** Without a parent it stands for the document, at depth 0. */
  constructor(parent: Element | undefined, name: Name) {
    super();
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.parent = parent ?? this;
    this.name = name;
  }

  /** Such as `/feed/entry[3]/title`. */
  get path(): string {
    let path = '';
    for (let element: Element = this; element.depth > 0; element = element.parent) {
      path = pathStep(element.name.text, element.ordinal) + path;
    }
    return path;
  }

  /** The path for an error or a warning, at a bounded cost. Of a very long one it has the end: `…/entry[3]/title`. */
  get shortPath(): string {
    const steps: string[] = [];
    let element: Element = this;
    for (let length = 0; element.depth > 0 && steps.length < 50 && length < 800; element = element.parent) {
      const step = pathStep(abridge(element.name.text, 120), element.ordinal);
      steps.push(step);
      length += step.length;
    }
    if (element.depth > 0) steps.push('…');
    return steps.reverse().join('');
  }
}

export function pathStep(name: string, ordinal: number): string {
  return ordinal > 1 ? `/${name}[${ordinal}]` : `/${name}`;
}
