import { XmlParser } from '../../engine/index.js';
import { namespaceFlags, type PathRow, PathSurvey, pathRows, rootDecorator } from '../../survey/internal.js';
import type { ReadingFlags } from '../flags.js';
import { readingOptions } from '../reading-options.js';
import { openInput } from '../terminal/input.js';
import { flush, print } from '../terminal/output.js';
import { note, reporting } from '../terminal/problems.js';

interface PathsFlags extends ReadingFlags {
  readonly maxPaths: number;
}

/** One long path should not push every other line's count off the screen. */
const WIDEST_COLUMN = 72;

/** `xmlbind paths`: each distinct path with its count and a sample, under the namespaces that the paths need. */
export function paths(file: string, flags: PathsFlags): Promise<void> {
  const options = readingOptions(file, flags);
  const survey = new PathSurvey(options, flags.maxPaths);
  return reporting(file, async () => {
    await new XmlParser([survey.rule], options).parseStream(openInput(file));
    printNamespaces(survey);
    await printRows(survey);
    if (survey.omitted === 0 || flags.quiet) return;
    const rest = `${survey.omitted} elements and attributes on other paths are left out`;
    note(`${file}: warning: These are the first ${flags.maxPaths} paths; ${rest}. Raise --max-paths to see them.`);
  });
}

function printNamespaces({ root, namespaces }: PathSurvey): void {
  const needed = namespaceFlags(namespaces);
  if (root === undefined || needed === '') return;
  print(`# In a model:  ${rootDecorator(root, namespaces)}`);
  print(`# For extract: ${needed.replace(/\p{Cc}/gu, '\uFFFD')}`);
}

async function printRows(survey: PathSurvey): Promise<void> {
  const widths = [0, 0, 0];
  for (const row of pathRows(survey)) {
    cellsOf(row).forEach(({ length }, column) => {
      if (length <= WIDEST_COLUMN) widths[column] = Math.max(widths[column], length);
    });
  }
  for (const row of pathRows(survey)) {
    const [path, count, sample] = cellsOf(row);
    const decorator = '  '.repeat(row.level) + row.decorator;
    print(
      [path.padEnd(widths[0]), count.padStart(widths[1]), sample.padEnd(widths[2]), decorator].join('  ').trimEnd(),
    );
    if (process.stdout.writableNeedDrain) await flush();
  }
}

function cellsOf({ path, count, sample }: PathRow): string[] {
  return [path, String(count), sample === undefined ? '' : JSON.stringify(sample)];
}
