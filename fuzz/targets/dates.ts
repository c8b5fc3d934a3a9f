import { deepStrictEqual } from 'node:assert';
import { converterOf } from '../../src/binding/types/built-in.js';
import { trialContext } from '../../src/binding/types/trial.js';
import { rssDate } from '../../src/feeds/index.js';
import { type Converter, datePattern, XmlError, xs } from '../../src/index.js';
import { outcome, type Target } from '../target.js';

const context = trialContext();
const TYPES = [converterOf(Date), rssDate, xs.dateTime, xs.date, xs.time, xs.gYear, xs.gMonthDay, xs.duration];

/** A converter refuses text with a plain `Error`. What it accepts is a valid value, which it reads again once written. */
function read(type: Converter<unknown>, text: string, readsBack: boolean): void {
  let value: unknown;
  let written: string;
  try {
    value = type.parse(text, context);
    if (value instanceof Date && Number.isNaN(value.getTime())) throw new TypeError('An invalid Date was read.');
    written = type.format(value, context);
  } catch (thrown) {
    if ((thrown as Error).constructor === Error || thrown instanceof XmlError) return;
    throw thrown;
  }
  if (readsBack) deepStrictEqual(type.format(type.parse(written, context), context), written);
}

/** Every reader of dates. The first line is the text, and the second, if there is one, a pattern for it. */
export const target: Target = {
  seeds: [
    ...['2024-06-04T09:30:00.123+02:00', '2024-W23-2 0930Z', '-012024-156', 'Tue, 04 Jun 2024 09:00:00 (x) GMT+1'],
    ...['4 juin 2024 9h30 Europe/Paris', '2024年6月4日 午後3時', '04.06.2024 09.30', '--02-29', 'P1Y2M3DT4H5M6.7S'],
    ...[
      "04/06/24 at 9:30 PM EST\ndd/MM/yy 'at' h:mm a z",
      'Tuesday June 2024 4\nEEEE MMMM yyyy d',
      '2024156093000123\nyyyyDDDHHmmssSSS',
    ],
  ],
  words: [
    'T',
    'Z',
    ':',
    '-',
    '+',
    '24:00',
    '60',
    'Feb',
    'pm',
    'noon',
    'UTC',
    'yyyy',
    'MMM',
    'dd',
    'HH',
    'XXX',
    'SSS',
    "'",
    '\n',
  ],
  run(input) {
    const [text, pattern] = input.toString().split('\n');
    if (pattern === undefined) for (const type of TYPES) read(type as Converter<unknown>, text, true);
    else outcome(() => read(datePattern(pattern, { zone: text.length % 4 ? 'UTC' : 'America/Santiago' }), text, false));
  },
};
