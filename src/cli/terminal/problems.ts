import type { XmlError, XmlErrorCode, XmlWarning } from '../../engine/index.js';
import { escapeControls } from '../../engine/internal.js';
import { adviseFlags, advisePrefixFlag } from './flag-advice.js';
import { send } from './output.js';
import { clearProgress } from './progress.js';

/** The exit codes of failure. */
export const enum Exit {
  BadInput = 1,
  BadUsage = 2,
}

/** A mistake on the command line. */
export class UsageError extends Error {}

/** No other document would make these go away. */
const USAGE_CODES: readonly XmlErrorCode[] = [
  'invalid-argument',
  'invalid-path',
  'invalid-rule',
  'invalid-model',
  'unwritable-path',
];

/** Prints a line on standard error, after the results that came before it. */
export function note(line: string): void {
  send();
  clearProgress();
  process.stderr.write(`${escapeControls(line)}\n`);
}

/** Prints `file:line:column: warning: message`. */
export function reportWarning({ message, line, column, field }: XmlWarning, file: string): void {
  note(`${locationText(file, line, column)}: warning: ${withField(adviseFlags(message), field)}`);
}

/** Runs the work on one file, and reports its failure under that name. */
export async function reporting(file: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    reportError(error, file);
  }
}

/** Prints `file:line:column: message` and sets the exit code. Only a fault in xmlbind itself gets a stack trace. */
export function reportError(error: unknown, file?: string): void {
  if (error instanceof UsageError) fail(Exit.BadUsage, `xmlbind: ${error.message}`);
  else if (!isXmlError(error)) fail(Exit.BadInput, `xmlbind: ${error instanceof Error ? error.stack : error}`);
  else if (error.errors?.length) for (const each of error.errors) reportError(each, error.file ?? file);
  else if (error.code === 'source-failed' && isXmlError(error.cause)) reportError(error.cause, error.file ?? file);
  else if (USAGE_CODES.includes(error.code)) fail(Exit.BadUsage, describe(error, error.file));
  else fail(Exit.BadInput, describe(error, error.file ?? file));
}

/** By shape, because a model may bring its own copy of xmlbind. */
function isXmlError(error: unknown): error is XmlError {
  return error instanceof Error && error.name === 'XmlError' && 'reason' in error;
}

function describe({ code, reason, field, line, column, path, excerpt }: XmlError, file: string | undefined): string {
  const location = file === undefined ? 'xmlbind' : locationText(file, line, column);
  const message = code === 'invalid-path' && !field ? advisePrefixFlag(reason) : adviseFlags(reason);
  const head = `${location}: ${withField(message, field)}`;
  return [head, path && `  at ${path}`, excerpt?.replace(/^/gm, '  | ')].filter(Boolean).join('\n');
}

function locationText(file: string, line: number | undefined, column: number | undefined): string {
  return [file, line, column].filter(Boolean).join(':');
}

function withField(message: string, field: string | undefined): string {
  return field && !message.includes(field) ? `${field}: ${message}` : message;
}

/** Prints a problem, and sets the exit code unless a worse one is set. */
export function fail(code: Exit, message: string): void {
  process.exitCode = Math.max(code, Number(process.exitCode ?? 0));
  note(message);
}
