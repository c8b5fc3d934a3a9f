import { type Rule, RuleSet, tagRule, textRule, type XmlContext, type XmlName } from '../../engine/index.js';
import type { XmlNamespaces } from '../../engine/options.js';
import { trimSpace } from '../../engine/syntax/characters.js';
import { PrefixTable } from './prefix-table.js';

const SAMPLE_LENGTH = 40;

/** An element or an attribute, under the steps that lead to it. */
export class PathNode {
  count = 0;
  /** The start of its first value that is not blank. */
  sample: string | undefined;
  /** Whether one parent had it more than once. */
  repeats = false;
  /** Which occurrence of its parent had it last. */
  lastParent = -1;
  /** By step, such as `dc:creator` or `@id`. */
  below: Map<string, PathNode> | undefined;
}

/** Counts the distinct paths of a document. Its memory depends on their number, which is capped. */
export class PathSurvey {
  readonly rule: Rule = tagRule('//*', (isStart, context) => (isStart ? this.enter(context) : this.open.pop()));
  /** How many elements and attributes were passed over because of the cap. */
  omitted = 0;
  /** The document, which has its root below it. */
  readonly top = new PathNode();
  private readonly open: (PathNode | undefined)[] = [this.top];
  private readonly names: PrefixTable;
  private readonly sampler = new RuleSet([textRule<PathNode>('.', (text, { user }) => takeSample(user, text))]);

  constructor(
    given: XmlNamespaces,
    private room: number,
  ) {
    this.names = new PrefixTable(given);
  }

  /** What the paths need in order to match. */
  get namespaces(): XmlNamespaces {
    return this.names.namespaces;
  }

  /** The document element's step. */
  get root(): string | undefined {
    return this.top.below?.keys().next().value;
  }

  private enter(context: XmlContext): void {
    if (context.depth === 1) this.names.adoptDefault(context);
    const element = this.visit(this.open.at(-1), context, false);
    this.open.push(element);
    for (const attribute of context.attributes) {
      const node = this.visit(element, attribute, true);
      if (node !== undefined) takeSample(node, attribute.value);
    }
    // Text is asked for only until there is a sample, so most of it is never made into strings.
    if (element !== undefined && element.sample === undefined) context.enter(this.sampler, element);
  }

  private visit(parent: PathNode | undefined, name: XmlName, isAttribute: boolean): PathNode | undefined {
    const mayBeKept = parent !== undefined && (this.room > 0 || this.names.knows(name.namespace));
    const step = !mayBeKept ? '' : isAttribute ? `@${this.names.attribute(name)}` : this.names.element(name);
    let node = parent?.below?.get(step);
    if (node === undefined && parent !== undefined && this.room > 0) {
      this.room--;
      node = new PathNode();
      parent.below = (parent.below ?? new Map()).set(step, node);
    }
    if (node === undefined || parent === undefined) {
      this.omitted++;
      return undefined;
    }
    node.count++;
    node.repeats ||= node.lastParent === parent.count;
    node.lastParent = parent.count;
    return node;
  }
}

function takeSample(node: PathNode, value: string): void {
  const text = node.sample === undefined ? trimSpace(value) : '';
  if (text === '') return;
  // Taken apart into characters, so that no pair is cut and no slice keeps a huge value alive.
  const start = [...text.slice(0, 2 * SAMPLE_LENGTH + 2)];
  node.sample = start.slice(0, SAMPLE_LENGTH).join('') + (start.length > SAMPLE_LENGTH ? '…' : '');
}
