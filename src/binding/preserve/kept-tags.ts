import type { XmlWriter } from '../../engine/index.js';
import {
  declarationsBetween,
  lookupIn,
  type NamespaceBinding,
  prefixesIn,
  type SourceElement,
  trimSpace,
  XSI_NAMESPACE,
} from '../../engine/internal.js';
import { keepUnprefixed, redeclare } from '../write/start-tag.js';
import type { WrittenName } from '../write/steps.js';
import type { Originals } from './exact/originals.js';
import { hasText, mayPartWords } from './layout-space.js';

/** With more declarations in scope than this, looking at an element's values is quicker than comparing them all. */
const MOST_COMPARED = 64;

/** Gives the open element the declarations of one that was read, and decides about that one's blanks. */
export class KeptTags {
  private lastBindings: NamespaceBinding | undefined = undefined;
  private lastScope = -1;
  private wereAtHome = false;

  constructor(
    readonly writer: XmlWriter,
    /** Set for `exact`. */
    private readonly originals: Originals | undefined,
  ) {}

  get isExact(): boolean {
    return this.originals !== undefined;
  }

  /** Says that the open element stands for one that was read. */
  note(element: SourceElement): void {
    this.originals?.elements.set(this.writer.elementCount - 1, element);
  }

  /**
   * Whether to write the text of an element in which no field binds any. Blanks that are only layout are left to the
   * option `indent`, or to `exact`. `isUnbound` says that no field binds its children either.
   */
  keepsText(element: SourceElement, isUnbound: boolean): boolean {
    if (this.originals === undefined) return hasText(element) || (isUnbound && mayPartWords(element));
    if (element.keepsSpace || element.children.some((child) => typeof child === 'string' && trimSpace(child) !== ''))
      return true;
    this.originals.laidOut.add(element);
    return false;
  }

  /** For a tag that gets no new values. Where all prefixes mean what they meant, there is nothing to add. */
  declareUnchanged(element: SourceElement, as: WrittenName): void {
    this.note(element);
    if (element.bindings !== element.outerBindings) this.declareOwn(element, as);
    const isSameName = as === element || (as.name === element.name && as.namespace === element.namespace);
    if (!isSameName || !this.isAtHome(element.bindings)) this.declareUsed(element, as);
  }

  declare(element: SourceElement, as: WrittenName): void {
    this.note(element);
    this.declareOwn(element, as);
    this.declareUsed(element, as);
  }

  private declareOwn({ outerBindings, bindings, prefix: own }: SourceElement, as: WrittenName): void {
    for (const [prefix, uri] of declarationsBetween(outerBindings, bindings))
      redeclare(this.writer, prefix, uri, own !== '', as);
  }

  /** The element may have been moved away from the declarations that its values need. */
  private declareUsed(element: SourceElement, as: WrittenName): void {
    const { attributes, children, bindings, prefix, namespace } = element;
    for (const each of attributes) {
      this.declareFor(each.value, bindings);
      if (each.localName === 'type' && each.namespace === XSI_NAMESPACE && !each.value.includes(':'))
        redeclare(this.writer, '', lookupIn(bindings, '') ?? '', prefix !== '', as);
    }
    for (const child of children) if (typeof child === 'string') this.declareFor(child, bindings);
    if (prefix === '') keepUnprefixed(this.writer, namespace, as);
  }

  private declareFor(value: string, bindings: NamespaceBinding | undefined): void {
    for (const prefix of prefixesIn(value)) {
      const uri = lookupIn(bindings, prefix);
      if (uri) this.writer.declare(prefix, uri);
    }
  }

  private isAtHome(bindings: NamespaceBinding | undefined): boolean {
    const { writer } = this;
    if (bindings === this.lastBindings && writer.scopeId === this.lastScope) return this.wereAtHome;
    let isAtHome = writer.namespaceInScope('') === lookupIn(bindings, '');
    let count = 0;
    for (let each = bindings; each !== undefined && isAtHome; each = each.outer) {
      const found = writer.namespaceInScope(each.prefix);
      isAtHome = ++count <= MOST_COMPARED && (found === each.uri || found === lookupIn(bindings, each.prefix));
    }
    this.lastBindings = bindings;
    this.lastScope = writer.scopeId;
    this.wereAtHome = isAtHome;
    return isAtHome;
  }
}
