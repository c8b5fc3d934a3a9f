/** How the content of one element is laid out. A margin is a line end and the indentation after it. */
export interface Margins {
  /** That of the element's own tags, if it starts a line. */
  readonly own: string | undefined;
  /** One level of indentation, if the document has shown one. */
  readonly step: string | undefined;
  /** Set if the element, or one around it, has been moved to another depth: its margin as it was, and as it is. */
  readonly shift: readonly [from: string, to: string] | undefined;
}

/** The margin that some blanks end with. */
export function marginIn(blanks: string): string | undefined {
  const at = Math.max(blanks.lastIndexOf('\n'), blanks.lastIndexOf('\r'));
  return at < 0 ? undefined : blanks.slice(blanks.startsWith('\r\n', at - 1) && at > 0 ? at - 1 : at);
}

/** The blanks of a moved element, at its new depth. */
export function shifted(blanks: string, { shift }: Margins): string {
  return shift === undefined ? blanks : blanks.replaceAll(shift[0], shift[1]);
}

/** The margins of a child that has these blanks before it. */
export function marginsAfter(blanks: string, outer: Margins, shift: Margins['shift']): Margins {
  const own = marginIn(blanks);
  const showsStep = own !== undefined && outer.own !== undefined && own.startsWith(outer.own);
  return { own, step: showsStep ? own.slice(outer.own.length) : outer.step, shift };
}
