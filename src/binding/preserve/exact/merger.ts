import { SourceElement, type SourceText, trimSpace } from '../../../engine/internal.js';
import { inOrder } from '../in-order.js';
import { type Content, contentOf, gapOf, type Markup } from './content.js';
import { type Margins, marginIn, marginsAfter, shifted } from './margins.js';
import type { Pairing } from './pairing.js';
import type { Speller } from './speller.js';
import { editedTag, newTag, styleOf, type TagStyle } from './tags.js';

/** A written element whose turn has not come, and how its neighbours look. */
interface Job {
  readonly written: SourceElement;
  readonly margins: Margins;
  readonly style: TagStyle;
}

type Piece = string | Job;

/** An element that was read, whose text can be copied. */
interface Original {
  readonly element: SourceElement;
  readonly source: SourceText;
  readonly content: Content;
}

/** Puts a document together from the source where nothing has changed, and from what was written where it has. */
export class Merger {
  constructor(
    private readonly pairing: Pairing,
    private readonly writtenText: SourceText,
    /** The text that an element was read from, if that can be copied into this document. */
    private readonly sourceOf: (original: SourceElement) => SourceText | undefined,
    private readonly speller: Speller,
  ) {}

  merge(root: Job): string {
    const output: string[] = [];
    const waiting: Piece[] = [root];
    for (let piece = waiting.pop(); piece !== undefined; piece = waiting.pop()) {
      if (typeof piece === 'string') output.push(piece);
      else for (const part of this.element(piece).reverse()) waiting.push(part);
    }
    return output.join('');
  }

  private element(job: Job): Piece[] {
    const { written, margins } = job;
    const element = this.pairing.originalOf(written);
    const source = element && this.sourceOf(element);
    if (element === undefined || source === undefined || !isSpelled(element, source)) {
      const content = this.content(job, undefined);
      const tag = newTag(written, job.style, this.speller);
      const isOneTag = content.length === 0 && written.contentStart === written.end;
      return isOneTag ? [tag + job.style.emptyEnd] : [`${tag}>`, ...content, `</${written.name}>`];
    }
    if (this.pairing.isUnchanged(written) && margins.shift === undefined)
      return [source.slice(element.start, element.end)];
    const oldTag = source.slice(element.start, element.contentStart);
    const style = styleOf(oldTag, job.style);
    const [tag, end] = editedTag(written, element, oldTag, style, this.speller);
    const content = this.content({ written, margins, style }, { element, source, content: contentOf(element) });
    if (end.endsWith('/>')) return content.length === 0 ? [tag + end] : [`${tag}>`, ...content, `</${written.name}>`];
    const endTag = written.name === element.name ? source.slice(element.contentEnd, element.end) : `</${written.name}>`;
    return [tag + end, ...content, endTag];
  }

  private content(job: Job, original: Original | undefined): Piece[] {
    const { pairing } = this;
    const now = contentOf(job.written);
    const isFree = pairing.hasFreeLayout(job.written, original?.element ?? pairing.originalOf(job.written));
    let pieces: Piece[];
    if (original && this.canCopyAround(job.written, now, original))
      pieces = this.copyAround(job, now, original, isFree);
    else {
      // What an entity supplies has no text of its own to go by.
      const usable = original?.content.nodes.every((node) => isSpelled(node, original.source)) ? original : undefined;
      pieces = isFree ? this.laidOut(job, now, usable) : this.literal(job, now, usable);
    }
    return pieces.filter((piece) => piece !== '');
  }

  private canCopyAround(written: SourceElement, { nodes }: Content, { element, source, content }: Original): boolean {
    const isKept = (node: Markup, index: number): boolean =>
      this.pairing.isUnchanged(node) || isSpelled(content.nodes[index], source);
    return this.pairing.hasSameOutline(written, element) && nodes.every(isKept);
  }

  /** The children are the same, so all that is between them is. */
  private copyAround(job: Job, now: Content, { element, source, content }: Original, isFree: boolean): Piece[] {
    const pieces: Piece[] = [];
    const copied = (text: string): string => (isFree ? shifted(text, job.margins) : text);
    let from = element.contentStart;
    now.nodes.forEach((node, index) => {
      const then = content.nodes[index];
      if (!(node instanceof SourceElement) || !isSpelled(then, source)) return;
      const before = copied(source.slice(from, then.start));
      const blanks = before.slice(before.trimEnd().length);
      pieces.push(before, {
        written: node,
        style: job.style,
        margins: marginsAfter(blanks, job.margins, job.margins.shift),
      });
      from = then.end;
    });
    pieces.push(copied(source.slice(from, element.contentEnd)));
    return pieces;
  }

  /** Children that keep their order keep the blanks before them. The others take those of a neighbour. */
  private laidOut(job: Job, { nodes }: Content, original: Original | undefined): Piece[] {
    const { own, step } = job.margins;
    const then = original?.content.texts.every((text) => trimSpace(text) === '') ? original : undefined;
    const gap = (index: number): string => (then ? shifted(gapText(then, index), job.margins) : '');
    const count = then?.content.nodes.length ?? 0;
    if (nodes.length === 0) return then && this.pairing.hasFreeLayout(job.written, then.element) ? [gap(count)] : [];
    const positions = this.positionsOf(nodes, then);
    const staying = inOrder(positions);
    const breaks = own !== undefined && step !== undefined && this.pairing.isIndented(job.written);
    let neighbour = Math.max(then?.content.nodes.findIndex((node) => node instanceof SourceElement) ?? 0, 0);
    const pieces: Piece[] = [];
    for (const index of withCommentsInLine(nodes, staying, (at) => gap(positions[at]))) {
      const node = nodes[index];
      if (staying.has(index) && node instanceof SourceElement) neighbour = positions[index];
      const blanks = count > 0 ? gap(staying.has(index) ? positions[index] : neighbour) : breaks ? own + step : '';
      const near = then?.content.nodes[neighbour];
      const style =
        then && near instanceof SourceElement
          ? styleOf(then.source.slice(near.start, near.contentStart), job.style)
          : job.style;
      pieces.push(blanks, this.node(node, { ...job, style }, blanks, staying.has(index), then));
    }
    pieces.push(count > 0 || !breaks ? gap(count) : own);
    return pieces;
  }

  /** The text is data. Each run is copied if the one that stood before its node, or after the node before, is the same. */
  private literal(job: Job, now: Content, then: Original | undefined): Piece[] {
    const positions = this.positionsOf(now.nodes, then);
    const pieces: Piece[] = [];
    now.texts.forEach((text, index) => {
      const after = index === 0 ? 0 : positions[index - 1] < 0 ? -1 : positions[index - 1] + 1;
      const candidates = then ? [positions[index] ?? then.content.nodes.length, after].filter((at) => at >= 0) : [];
      const same = candidates.find((at) => then?.content.texts[at] === text);
      if (then && same !== undefined) pieces.push(gapText(then, same));
      else if (text !== '') {
        const spellings = [
          this.writtenText.slice(...gapOf(job.written, now, index)),
          ...candidates.map((at) => gapText(then as Original, at)),
        ];
        pieces.push(
          this.speller.text(
            text,
            spellings.some((each) => each.trimStart().startsWith('<![CDATA[')),
          ),
        );
      }
      if (index < now.nodes.length) pieces.push(this.node(now.nodes[index], job, text, true, then));
    });
    return pieces;
  }

  private node(
    written: Markup,
    { margins, style }: Job,
    blanks: string,
    stays: boolean,
    then: Original | undefined,
  ): Piece {
    const original = this.pairing.originalOf(written);
    if (!(written instanceof SourceElement)) {
      if (original && then) return then.source.slice(original.start, original.end);
      return this.speller.literal(this.writtenText.slice(written.start, written.end));
    }
    const shift = stays ? margins.shift : this.shiftOf(original as SourceElement | undefined, marginIn(blanks));
    return { written, style, margins: marginsAfter(blanks.slice(blanks.trimEnd().length), margins, shift) };
  }

  private shiftOf(original: SourceElement | undefined, to: string | undefined): Margins['shift'] {
    const source = original && this.sourceOf(original);
    if (original === undefined || source === undefined || to === undefined) return undefined;
    // The end tag of an element that has several lines has its margin too, and is there even if it was the root.
    const last = original.children.findLast((child) => typeof child !== 'string');
    const from = last && marginIn(source.slice(last.end, original.contentEnd));
    return from === undefined || from === to || trimSpace(from) !== '' ? undefined : [from, to];
  }

  /** For each written node, where it stood in the original, or -1. */
  private positionsOf(nodes: readonly Markup[], then: Original | undefined): number[] {
    const indices = new Map<Markup | undefined, number>(then?.content.nodes.map((node, index) => [node, index]));
    return nodes.map((node) => indices.get(this.pairing.originalOf(node)) ?? -1);
  }
}

/** Whether a node stands in the source itself, and not in an entity. */
function isSpelled({ start }: Markup, source: SourceText): boolean {
  return source.at(start) === '<';
}

function gapText({ element, source, content }: Original, index: number): string {
  return source.slice(...gapOf(element, content, index));
}

/** The indices of the nodes, with a comment that ends an element's line kept before the new nodes after that element. */
function withCommentsInLine(
  nodes: readonly Markup[],
  staying: ReadonlySet<number>,
  gapOf: (index: number) => string,
): number[] {
  const order: number[] = [];
  let afterLast = 0;
  nodes.forEach((node, index) => {
    const endsLine = staying.has(index) && afterLast > 0 && 'comment' in node && /^[ \t]+$/.test(gapOf(index));
    order.splice(endsLine ? afterLast : index, 0, index);
    if (staying.has(index)) afterLast = endsLine ? afterLast + 1 : index + 1;
  });
  return order;
}
