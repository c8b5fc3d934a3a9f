import type { ParseContext } from '../../binding/index.js';
import type { XmlErrorDetails } from '../../engine/index.js';
import { type Attribute, type Document, quote, trimSpace } from '../../engine/internal.js';
import type { Role, TextType } from '../model/text-type.js';
import type { Problems } from './problems.js';

/** The IDs of a document and the references to them (Structures §3.15.5), and the references to its entities. */
export class Ids {
  /** The line of each ID. */
  private readonly lines = new Map<string, number>();
  /** The references whose ID has not come yet. */
  private readonly waiting = new Map<string, XmlErrorDetails[]>();
  /** That of the current value, which all its references share. */
  private location: XmlErrorDetails | undefined;
  private entities: Set<string> | undefined;

  constructor(
    private readonly document: Document,
    private readonly problems: Problems,
  ) {}

  /** Takes in a valid value of the current element, or of one of its attributes. */
  add(type: TextType, text: string, context: ParseContext, attribute: Attribute | undefined): void {
    this.location = undefined;
    if (type.role !== undefined) this.addName(type.role, trimSpace(text), attribute);
    else type.eachAtom(text, context, ({ role, value }) => this.addName(role, value as string, attribute));
  }

  /** Whether the ID has come already. */
  has(id: string): boolean {
    return this.lines.has(id);
  }

  /** Takes in an ID that is known to be new. */
  addNew(id: string, line: number): void {
    this.lines.set(id, line);
    this.waiting.delete(id);
  }

  /** Reports the references that are left. */
  finish(): void {
    for (const [id, locations] of this.waiting) {
      const reason = `The reference ${quote(id)} matches no ID in the document. Expected the ID of one of its elements.`;
      for (const location of locations) this.problems.reportAt('dangling-reference', reason, location);
    }
  }

  private addName(role: Role | undefined, name: string, attribute: Attribute | undefined): void {
    if (role === 'ID') this.define(name, attribute);
    else if (role === 'IDREF') this.refer(name, attribute);
    else if (role === 'ENTITY') this.checkEntity(name, attribute);
  }

  private define(id: string, attribute: Attribute | undefined): void {
    const line = this.lines.get(id);
    if (line === undefined) this.addNew(id, this.problems.line);
    else {
      const reason = `The ID ${quote(id)} is already used on line ${line}. Expected each ID to be unique in the document.`;
      this.problems.report('duplicate-id', reason, attribute);
    }
  }

  private refer(id: string, attribute: Attribute | undefined): void {
    if (this.lines.has(id)) return;
    this.location ??= this.problems.locate(attribute);
    const locations = this.waiting.get(id);
    if (locations === undefined) this.waiting.set(id, [this.location]);
    else if (locations.at(-1) !== this.location) locations.push(this.location);
  }

  private checkEntity(name: string, attribute: Attribute | undefined): void {
    this.entities ??= new Set(this.document.dtd?.doctype?.entities.flatMap((each) => (each.notation ? each.name : [])));
    if (this.entities.has(name)) return;
    const reason = `Expected the name of an unparsed entity that the DOCTYPE declares, but there is no ${quote(name)}.`;
    this.problems.report('invalid-value', reason, attribute);
  }
}
