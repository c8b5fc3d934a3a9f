import { ANY_TYPE } from '../model/built-in-types.js';
import type { ContentState, ElementDeclaration, SchemaType } from '../model/declarations.js';

/** What the text of an element means to its validation. */
export const enum TextRule {
  /** Any text is valid, so none is made into a string. */
  Ignored,
  Collected,
  OnlyBlank,
  Forbidden,
}

/** An element that is being validated. There is one of these for each depth, used again for every element there. */
export class OpenElement {
  readonly parent: OpenElement;
  child: OpenElement | undefined = undefined;
  declaration: ElementDeclaration | undefined = undefined;
  type: SchemaType = ANY_TYPE;
  /** How far its children have come. There is none if it may have no children. */
  state: ContentState | undefined = undefined;
  textRule = TextRule.Ignored;
  text = '';
  isNil = false;
  /** Whether an identity constraint needs its value. */
  isField = false;
  /** It has a child although it may have none, so its value is not checked. */
  isFaulty = false;

  /** Without a parent it stands for the document. */
  constructor(parent?: OpenElement) {
    this.parent = parent ?? this;
  }
}
