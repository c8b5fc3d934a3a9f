/** An open element that rules reach. There is one of these for each depth, used again. */
export class MatchedElement {
  readonly parent: MatchedElement;
  child: MatchedElement | undefined = undefined;
  /** Where its threads start. */
  first = 0;
  /** Bits of `Need`. */
  needs = 0;
  /** The bits of the names that its children need to match. */
  interest = -1;
  ownText = '';
  /** Where a rule reads its own text, the name of its first child that no rule took. */
  unboundChild: string | undefined = undefined;

  /** Without a parent it stands for the document. */
  constructor(parent?: MatchedElement) {
    this.parent = parent ?? this;
  }
}
