import {
  type Rule,
  RuleSet,
  tagRule,
  textRule,
  type XmlContext,
  type XmlName,
  type XmlNamespaces,
} from '../engine/index.js';
import { trimSpace, XSI_NAMESPACE } from '../engine/internal.js';
import { PrefixTable } from './prefix-table.js';

const SAMPLE_LENGTH = 40;

/** An element or an attribute, under the steps that lead to it. */
export class PathNode {
  count = 0;
  /** The start of its first value that is not blank. */
  sample: string | undefined;
  /** Whether one parent had it more than once. */
  repeats = false;
  /** Whether it has had words among child elements, as prose with inline markup has. */
  isProse = false;
  /** Whether it has had a child element, and whether it has had a letter or a digit of its own. */
  hasElements = false;
  hasWords = false;
  /** Whether one had `xsi:nil`. */
  isNillable = false;
  /** Which occurrence of its parent had it last. */
  lastParent = -1;
  /** By step, such as `dc:creator` or `@id`. */
  below: Map<string, PathNode> | undefined;
}

/** What one element has held so far. */
interface OpenPath {
  readonly node: PathNode;
  hasWords: boolean;
  hasElements: boolean;
}

/** Counts the distinct paths of a document. Its memory depends on their number, which is capped. */
export class PathSurvey {
  readonly rule: Rule = tagRule('//*', (isStart, context) => (isStart ? this.enter(context) : this.leave()));
  /** How many elements and attributes were passed over because of the cap. */
  omitted = 0;
  /** The document, which has its root below it. */
  readonly top = new PathNode();
  private readonly open: (OpenPath | undefined)[] = [{ node: this.top, hasWords: false, hasElements: false }];
  private readonly names: PrefixTable;
  private readonly sampler = new RuleSet([textRule<OpenPath>('.', (text, { user }) => takeText(user, text))]);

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
    const parent = this.open.at(-1);
    if (parent !== undefined) parent.hasElements = true;
    const element = this.visit(parent?.node, context, false);
    for (const attribute of context.attributes) {
      const node = this.visit(element, attribute, true);
      if (node !== undefined) takeSample(node, attribute.value);
      if (element && attribute.localName === 'nil' && attribute.namespace === XSI_NAMESPACE) element.isNillable = true;
    }
    // Most text is never made into strings: an element that has only had words is taken to have them again.
    const isKnown = element === undefined || element.isProse || (element.hasWords && !element.hasElements);
    const open = element && { node: element, hasWords: isKnown, hasElements: false };
    this.open.push(open);
    if (open !== undefined && !isKnown) context.enter(this.sampler, open);
  }

  private leave(): void {
    const open = this.open.pop();
    if (open === undefined) return;
    const { node, hasWords, hasElements } = open;
    node.hasWords ||= hasWords;
    node.hasElements ||= hasElements;
    node.isProse ||= hasWords && hasElements;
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

function takeText(open: OpenPath, text: string): void {
  takeSample(open.node, text);
  open.hasWords ||= /[\p{L}\p{N}]/u.test(text);
}

function takeSample(node: PathNode, value: string): void {
  const text = node.sample === undefined ? trimSpace(value) : '';
  if (text === '') return;
  // Taken apart into characters, so that no pair is cut and no slice keeps a huge value alive.
  const start = [...text.slice(0, 2 * SAMPLE_LENGTH + 2)];
  node.sample = start.slice(0, SAMPLE_LENGTH).join('') + (start.length > SAMPLE_LENGTH ? '…' : '');
}
