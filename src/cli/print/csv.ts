import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { XmlError } from '../../engine/index.js';
import { flush, printData } from '../terminal/output.js';
import { spooled } from '../terminal/spool.js';

type Row = Map<string, unknown>;

/** As many as a spreadsheet can hold. */
const MOST_COLUMNS = 16_384;
const BATCH_SIZE = 64 << 10;

/**
 * Prints plain items as CSV (RFC 4180) with a header. An optional field may first appear in the last item, so the
 * rows wait in a temporary file until all the columns are known. A fault is thrown after the rows before it.
 */
export async function printCsv(items: AsyncIterable<unknown>): Promise<void> {
  const columns = new Columns();
  const faults: unknown[] = [];

  async function* batches(): AsyncGenerator<string> {
    let batch = '';
    try {
      for await (const item of items) {
        const row = flatten(item, '', new Map());
        columns.add(row);
        batch += `${JSON.stringify([...row])}\n`;
        if (batch.length < BATCH_SIZE) continue;
        yield batch;
        batch = '';
      }
    } catch (fault) {
      faults.push(fault);
    }
    yield batch;
  }

  await spooled(batches(), async (read) => {
    if (columns.names.length > 0) printData(`${columns.names.map(cell).join(',')}\n`);
    for await (const line of createInterface({
      input: Readable.from(read(), { objectMode: false }),
      crlfDelay: Number.POSITIVE_INFINITY,
    })) {
      const row: Row = new Map(JSON.parse(line));
      // A reader would pass over an empty line.
      printData(`${columns.names.map((name) => cell(row.get(name))).join(',') || '""'}\n`);
      if (process.stdout.writableNeedDrain) await flush();
    }
  });
  if (faults.length > 0) throw faults[0];
}

/** The names of the columns, each after the one that it followed where it first appeared. */
class Columns {
  readonly names: string[] = [];
  private readonly known = new Set<string>();

  add(row: Row): void {
    let previous: string | undefined;
    for (const name of row.keys()) {
      if (!this.known.has(name)) {
        if (this.known.add(name).size > MOST_COLUMNS) {
          throw new XmlError('limit-exceeded', `The items need over ${MOST_COLUMNS} columns. Leave out --csv.`);
        }
        this.names.splice(previous === undefined ? 0 : this.names.indexOf(previous) + 1, 0, name);
      }
      previous = name;
    }
  }
}

/** A nested object's fields become columns such as `author.name`. A list stays one cell, as JSON. */
function flatten(value: unknown, name: string, row: Row): Row {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return row.set(name || 'value', value);
  for (const [key, item] of Object.entries(value)) flatten(item, name ? `${name}.${key}` : key, row);
  return row;
}

function cell(value: unknown): string {
  const text = Array.isArray(value) ? JSON.stringify(value) : String(value ?? '');
  // A spreadsheet runs what starts with one of these signs, unless an apostrophe comes first.
  const isFormula = /^[\t\r\n]|^\s*[-=+@－＝＋＠]/.test(text) && !/^-\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text);
  const safe = isFormula ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
