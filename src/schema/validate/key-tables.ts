import type { XmlErrorDetails } from '../../engine/index.js';
import { quote } from '../../engine/internal.js';
import type { Identity } from '../model/declarations.js';
import type { Problems } from './problems.js';
import { listed } from './wording.js';

/** The value of one field: a key to compare it by, and its text for messages. */
export interface FieldValue {
  readonly key: string;
  readonly text: string;
}

/** One constraint, in one open element that declares it. */
export class IdentityScope {
  /** The line of each combination of values, for a key or a unique. */
  readonly lines = new Map<string, number>();
  /** For a keyref, those that have not been found yet. */
  readonly references: { readonly key: string; readonly shown: string; readonly location: XmlErrorDetails }[] = [];

  constructor(
    readonly identity: Identity,
    readonly depth: number,
  ) {}
}

/** Marks a value that two descendants have, so that a keyref cannot mean either. */
const AMBIGUOUS = 0;

/** The values of the open identity constraints, and the checks between them (Structures §3.11.4 and §3.11.5). */
export class KeyTables {
  /** Outermost first. */
  readonly scopes: IdentityScope[] = [];
  /** By depth and constraint: the values of closed descendants, kept while an open keyref refers to them. */
  private readonly inherited: (Map<string, Map<string, number>> | undefined)[] = [];

  constructor(private readonly problems: Problems) {}

  /** Enters the values of the current element, which the scope's selector has chosen. */
  add(scope: IdentityScope, values: readonly FieldValue[]): void {
    const { identity, lines, depth } = scope;
    const key = values.length === 1 ? values[0].key : values.map((value) => value.key).join('\0');
    if (identity.kind === 'keyref') {
      if (this.scopeOf(identity.refer, depth)?.lines.has(key)) return;
      scope.references.push({ key, shown: shown(identity, values), location: this.problems.locate() });
      return;
    }
    const line = lines.get(key);
    if (line === undefined) lines.set(key, this.problems.line);
    else {
      const reason = `${shown(identity, values)} is already used on line ${line}.`;
      this.problems.report(
        'duplicate-key',
        `${reason} Expected it to be unique (${identity.kind} "${identity.localName}").`,
      );
    }
  }

  /** Checks the keyrefs of an element that ends, and passes on the values that an ancestor's may need. */
  close(depth: number): void {
    const { scopes } = this;
    let tables = this.inherited[depth];
    if (tables === undefined && scopes.at(-1)?.depth !== depth) return;
    this.inherited[depth] = undefined;
    tables ??= new Map();
    const closing = scopes.splice(scopes.findLastIndex((scope) => scope.depth < depth) + 1);
    for (const { identity, lines } of closing) {
      const table = tables.get(identity.key);
      if (table) for (const [key, line] of lines) table.set(key, line);
      else tables.set(identity.key, lines);
    }
    for (const scope of closing) this.checkReferences(scope, tables.get(scope.identity.refer ?? ''));
    for (const [name, table] of tables) {
      if (scopes.some(({ identity }) => identity.refer === name)) this.passUp(name, table, depth - 1);
    }
  }

  private scopeOf(name: string | undefined, depth: number): IdentityScope | undefined {
    return this.scopes.findLast((scope) => scope.depth === depth && scope.identity.key === name);
  }

  private checkReferences({ identity, references }: IdentityScope, table: Map<string, number> | undefined): void {
    for (const { key, shown, location } of references) {
      const line = table?.get(key);
      if (line) continue;
      const finding = `${shown} refers to ${line === AMBIGUOUS ? 'more than one element' : 'nothing'}.`;
      const expected = `Expected a value of the key "${identity.refer?.split(':')[1]}" (keyref "${identity.localName}").`;
      this.problems.reportAt('dangling-reference', `${finding} ${expected}`, location);
    }
  }

  private passUp(name: string, table: Map<string, number>, depth: number): void {
    const tables = this.inherited[depth] ?? new Map<string, Map<string, number>>();
    this.inherited[depth] = tables;
    const outer = tables.get(name);
    if (!outer) tables.set(name, table);
    else for (const [key, line] of table) outer.set(key, outer.has(key) ? AMBIGUOUS : line);
  }
}

function shown({ fields }: Identity, values: readonly FieldValue[]): string {
  const parts = values.map(({ text }, at) => quote(text) + (fields[at].text === '.' ? '' : ` of ${fields[at].text}`));
  return `The ${parts.length > 1 ? 'combination' : 'value'} ${listed(parts, 'and')}`;
}
