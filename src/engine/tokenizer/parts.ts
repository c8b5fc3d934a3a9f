import type { Document } from '../document/document.js';
import type { Tape } from '../document/tape.js';
import type { Workspace } from '../document/workspace.js';
import { AttributeValues } from './attribute-values.js';
import { ContentReferences } from './content-references.js';
import { Cursor } from './cursor.js';
import { Notes } from './notes.js';
import { PendingText } from './pending-text.js';
import { References } from './references.js';

/** The small readers of one parse, one for each construct, that a tokenizer works with. */
export class Parts {
  readonly cursor: Cursor;
  readonly text: PendingText;
  readonly references: References;
  readonly contentReferences: ContentReferences;
  readonly attributeValues: AttributeValues;
  readonly notes: Notes;
  readonly tape: Tape;

  constructor(document: Document, workspace: Workspace) {
    this.cursor = new Cursor(document);
    this.text = new PendingText(workspace.text, document);
    this.references = new References(this.cursor);
    this.contentReferences = new ContentReferences(this.cursor, this.references, this.text);
    this.attributeValues = new AttributeValues(this.cursor, this.references, workspace.value);
    this.notes = new Notes(this.cursor, this.text);
    this.tape = workspace.tape;
    document.values = this.attributeValues;
  }
}
