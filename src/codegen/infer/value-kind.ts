import { XsDateTime } from '../../binding/index.js';

/** The types other than string that a text may be read as, as bits. */
export const enum Kind {
  Number = 1,
  Boolean = 2,
  Date = 4,
  DateTime = 8,
  /** Never told from a text: only `xsi:type` is known to hold one. */
  QName = 16,
}

/** What is known before any text is seen. */
export const ANY_KIND = Kind.Number | Kind.Boolean | Kind.Date | Kind.DateTime;

/** More digits before the point than this make an identifier or a timestamp likelier than a quantity. */
const NUMBER = /^-?\d{1,9}(\.\d+)?$/;
const DATE = /^\d{4}-\d\d-\d\d(T)?/;

/** Things that are not counted or measured, however their samples look: the next postcode may start with a zero. */
const LABELS = new Set(
  (
    'id ids uid guid ref key code cd zip zipcode postcode postalcode phone telephone tel fax isbn issn ean sku ' +
    'version name title description password pin'
  ).split(' '),
);
/** As in `userid`, but not `bid` or `paid`. */
const RUN_TOGETHER = /^.{4,}(id|code)$/;
const LABEL_ENDINGS = new Set(['number', 'no', 'nr', 'num']);

/** The kind that would write the text back just as it is, or 0. So `00420`, `1.10`, `+49` and `1e5` have none. */
export function kindOf(text: string): number {
  if (text === 'true' || text === 'false') return Kind.Boolean;
  if (NUMBER.test(text)) return String(Number(text)) === text ? Kind.Number : 0;
  const date = DATE.exec(text);
  if (date === null || XsDateTime.read(text, date[1] ? 'dateTime' : 'date') === undefined) return 0;
  return date[1] ? Kind.DateTime : Kind.Date;
}

/** The kind to give the values of an element or an attribute, or `undefined` for a string. */
export function chooseKind(kinds: number, localName: string): Kind | undefined {
  if (kinds === 0 || kinds === ANY_KIND) return undefined;
  const words = localName.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  const last = words.at(-1)?.toLowerCase() ?? '';
  const isLabel = LABELS.has(last) || RUN_TOGETHER.test(last) || (words.length > 1 && LABEL_ENDINGS.has(last));
  return kinds === Kind.Number && isLabel ? undefined : kinds;
}
