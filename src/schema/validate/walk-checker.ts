import { type Attribute, type ElementWalker, trimSpace, Walked, XSI_NAMESPACE } from '../../engine/internal.js';
import { startState } from '../content/start-state.js';
import { ANY_TYPE } from '../model/built-in-types.js';
import { type Attributes, Content, type ContentState, type SchemaType, typeOf } from '../model/declarations.js';
import type { SchemaModel } from '../model/schema-model.js';
import type { TextType } from '../model/text-type.js';
import { admits } from '../wildcards.js';
import type { Identities } from './identities.js';
import type { Values } from './values.js';

/**
 * Shows an element to be valid by walking through it, so that classes can then read it in one step. It reports nothing
 * and changes nothing. At a problem, or at anything unusual, it gives up, and the element's events are validated.
 */
export class WalkChecker {
  /** The IDs of the last walk, each with the offset of its start tag. */
  readonly ids = new Map<string, number>();
  /** The references of this walk whose ID had not come yet. */
  private readonly forward: string[] = [];
  /** Up to the element of this index, a walk gives up at a forward reference. It keeps nested attempts linear. */
  private lastImpatient = -1;
  private identities: Identities | undefined = undefined;

  constructor(
    private readonly walker: ElementWalker,
    private readonly model: SchemaModel,
    private readonly values: Values,
  ) {}

  /** The parent's state after the element that the walker stands before, if that is valid. */
  check(before: ContentState, identities: Identities | undefined): ContentState | undefined {
    const { walker, forward } = this;
    if (this.ids.size > 0) this.ids.clear();
    if (forward.length > 0) forward.length = 0;
    this.identities = identities;
    const state = walker.next() === Walked.StartTag ? this.child(before) : undefined;
    if (state === undefined || forward.length === 0 || forward.every((id) => this.ids.has(id))) return state;
    // A reference that leads out of the element may dangle, and only its events can give the path for that error.
    this.lastImpatient = walker.index;
    return undefined;
  }

  private child(before: ContentState): ContentState | undefined {
    const { walker } = this;
    const { namespace } = walker;
    const { localName } = walker.name;
    const state = before.next(namespace, localName);
    if (state === undefined || this.identities?.concerns(localName) === true) return undefined;
    const process = state.declaration === undefined ? state.wildcard?.process : undefined;
    if (process === 'skip') return walker.skip() ? state : undefined;
    const declaration = state.declaration ?? this.model.findElement(namespace, localName);
    if (declaration === undefined) return process === 'lax' && this.element(ANY_TYPE) ? state : undefined;
    const isUnusual =
      declaration.isPlain === false &&
      (declaration.isAbstract || declaration.identities.length > 0 || declaration.constraint?.isFixed === true);
    return isUnusual === false && this.element(typeOf(declaration)) ? state : undefined;
  }

  private element(type: SchemaType): boolean {
    const { walker } = this;
    const { text, content, attributes } = type;
    if (type.isAbstract === true) return false;
    if ((walker.document.attributes.count > 0 || attributes.isOptional === false) && !this.attributes(attributes))
      return false;
    if (content >= Content.Elements) return this.children(startState(type), content === Content.Mixed);
    if (walker.next() !== Walked.EndTag) return false;
    if (text === undefined) return walker.text() === '';
    if (text.takesAnything === true) return true;
    const { textStart, textEnd, isEscaped, document } = walker;
    if (isEscaped === false && text.usual.has(document.window.bytes, textStart, textEnd))
      return text.hasRole === false || this.refer(text, walker.text());
    const value = walker.text();
    // An empty element may stand for its default.
    if (value === '' || text.problem(value, this.values) !== undefined) return false;
    return text.hasRole === false || this.refer(text, trimSpace(value));
  }

  private children(start: ContentState, isMixed: boolean): boolean {
    const { walker } = this;
    for (let state: ContentState | undefined = start; state !== undefined; ) {
      const token = walker.next();
      if (token === Walked.Obstacle || (isMixed === false && !this.isBlank())) return false;
      if (token === Walked.EndTag) return state.canEnd();
      if (token === Walked.StartTag) state = this.child(state);
    }
    return false;
  }

  private isBlank(): boolean {
    const { textStart, textEnd, document } = this.walker;
    return document.window.skipSpace(textStart) >= textEnd;
  }

  private attributes(allowed: Attributes): boolean {
    const { items, count } = this.walker.document.attributes;
    let required = 0;
    for (let index = 0; index < count; index++) {
      const attribute = items[index];
      const use = allowed.uses.get(attribute.namespace, attribute.name.localName);
      if (attribute.namespace === XSI_NAMESPACE) return false;
      if (use === undefined) {
        if (!this.isFree(attribute, allowed)) return false;
        continue;
      }
      if (use.isRequired === true) required++;
      const { type, constraint } = use;
      if (constraint?.isFixed === true) {
        if (type.hasRole || type.hasQNames || this.walker.document.valueOf(attribute) !== constraint.literal.text)
          return false;
      } else if (type.takesAnything === false && !this.isValid(attribute, type)) return false;
    }
    return required === allowed.required.length && !allowed.defaulted.some(hasRole);
  }

  /** Whether a wildcard takes the attribute, and asks for no check of it. */
  private isFree({ namespace, name }: Attribute, { wildcard }: Attributes): boolean {
    if (wildcard === undefined || wildcard.process === 'strict' || !admits(wildcard.namespaces, namespace))
      return false;
    return wildcard.process === 'skip' || this.model.findAttribute(namespace, name.localName) === undefined;
  }

  private isValid(attribute: Attribute, type: TextType): boolean {
    const { document } = this.walker;
    const isUsual =
      attribute.encoded === false && type.usual.has(document.window.bytes, attribute.start, attribute.end);
    if (isUsual === false && type.problem(document.valueOf(attribute), this.values) !== undefined) return false;
    if (type.hasRole === false) return true;
    const name = trimSpace(document.valueOf(attribute));
    if (type.role !== 'ID') return this.refer(type, name);
    if (this.hasId(name)) return false;
    this.ids.set(name, this.walker.textEnd);
    return true;
  }

  /** Takes in a reference, and tells whether the walk can go on. */
  private refer(type: TextType, name: string): boolean {
    if (type.role !== 'IDREF') return false;
    if (this.hasId(name)) return true;
    this.forward.push(name);
    return this.walker.index > this.lastImpatient;
  }

  private hasId(name: string): boolean {
    return this.values.hasId(name) || this.ids.has(name);
  }
}

function hasRole({ type }: { readonly type: TextType }): boolean {
  return type.hasRole;
}
