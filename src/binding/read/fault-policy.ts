import { type XmlContext, XmlError, type XmlErrorCode } from '../../engine/index.js';
import { resolveLimits, warningOf } from '../../engine/internal.js';
import type { UnmarshalOptions } from './options.js';

const SHOWN_ERRORS = 10;

/** A list item that `onError: 'skip'` can drop. */
export class ListItem {
  isDropped = false;
  /** Takes back what has been made known of the item before its end. */
  readonly undo: (() => void)[] = [];

  constructor(
    /** The item that it lies in. */
    private readonly outer: ListItem | undefined,
    /** The item that was being read when it began. That is another one where two lists overlap in the document. */
    readonly previous?: ListItem,
  ) {}

  /** Whether it has been dropped, alone or with an item around it. */
  get isLost(): boolean {
    let item: ListItem | undefined = this;
    while (item !== undefined && !item.isDropped) item = item.outer;
    return item !== undefined;
  }

  drop(): void {
    this.isDropped = true;
    for (const undo of this.undo) undo();
  }

  /** Notes what to do if this item or one around it is dropped. */
  onLoss(undo: () => void): void {
    for (let item: ListItem | undefined = this; item !== undefined; item = item.outer) item.undo.push(undo);
  }
}

/** What is wrong at the current element, although the document is well-formed. */
export interface ContentFault {
  readonly code: XmlErrorCode;
  readonly reason: string;
  readonly field?: string | undefined;
  readonly advice?: string | undefined;
  readonly cause?: unknown;
}

/** Does with each fault what `onError` says. `item` is the innermost list item that holds the fault. */
export class FaultPolicy {
  /** How many faults there have been. */
  count = 0;
  /** Whether a schema has reported the current element, so that a class need not report it again. */
  isReported: (() => boolean) | undefined = undefined;
  private readonly errors: XmlError[] = [];
  private collected = 0;
  private readonly mostErrors: number;

  constructor(private readonly options: UnmarshalOptions) {
    this.mostErrors = Math.max(resolveLimits(options.limits).errors, 1);
  }

  /** Takes a fault of the current element. Making an error is slow, so none is made that would not be kept. */
  report(fault: ContentFault, context: XmlContext<unknown>, item: ListItem | undefined): void {
    const { code, reason, field, advice, cause } = fault;
    if (this.isReported?.()) return;
    const action = this.decide(isExcess(code), item);
    const advises = advice && !this.options.warnsWithoutAdvice;
    if (action === 'warn') context.warn(code, this.messageOf(advises ? `${reason} ${advice}` : reason, item), field);
    else if (action !== 'ignore') this.keep(context.error(code, reason, { field, advice, cause }), action);
  }

  /** Takes a fault that has its location already. */
  raise(error: XmlError, item: ListItem | undefined, excess = isExcess(error.code)): void {
    const action = this.decide(excess, item);
    if (action === 'warn') this.options.onWarning?.(warningOf(error.code, this.messageOf(error.reason, item), error));
    else if (action !== 'ignore') this.keep(error, action);
  }

  /** The one error for all that were collected, and for `last`, which ended the reading. */
  combined(last?: XmlError): XmlError | undefined {
    if (this.collected === 0) return last;
    // A root that a schema has refused is refused by the class too.
    const isNew = last && !(last.code === 'wrong-root' && this.errors[0].code === 'wrong-root');
    const errors = isNew ? [...this.errors, last] : this.errors;
    const total = this.collected + (isNew ? 1 : 0);
    const [first] = errors;
    if (total === 1) return new XmlError(first.code, first.reason, { ...first, cause: first.cause, errors });
    const lines = errors
      .slice(0, SHOWN_ERRORS)
      .map(({ line, column, field, reason }) => `\n  ${line}:${column} ${field ? `${field}: ` : ''}${reason}`);
    const more = total > lines.length ? `\n  and ${total - lines.length} more` : '';
    const advice = total > errors.length ? `To keep more than ${this.errors.length}, raise limits.errors.` : undefined;
    const reason = `The document has ${total} errors:${lines.join('')}${more}${advice ? '.' : ''}`;
    return new XmlError('multiple-errors', reason, { errors, advice });
  }

  private decide(excess: boolean, item: ListItem | undefined): 'throw' | 'collect' | 'warn' | 'ignore' {
    const { onError = 'throw', beyondModel } = this.options;
    this.count++;
    if (beyondModel && excess) return 'warn';
    if (onError === 'collect') return this.collected++ < this.mostErrors ? onError : 'ignore';
    if (onError !== 'skip') return onError;
    if (item === undefined) return 'throw';
    // There is one warning for each item that is dropped.
    if (item.isLost) return 'ignore';
    item.drop();
    return 'warn';
  }

  private messageOf(reason: string, item: ListItem | undefined): string {
    return item?.isDropped ? `${reason} The list item is skipped.` : reason;
  }

  private keep(error: XmlError, action: 'throw' | 'collect'): void {
    if (action === 'throw') throw error;
    this.errors.push(error);
  }
}

/** Whether a newer version of the model could allow it. */
function isExcess(code: XmlErrorCode): boolean {
  return code === 'wrong-count' || code === 'unknown-type';
}
