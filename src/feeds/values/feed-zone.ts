import { instantsOf, MINUTE, type TimeZone, timeZone, zoneOffset } from '../../binding/internal.js';

/** Hours east of UTC for more names. Those that have several meanings get the one that they have in most feeds. */
const HOURS = new Map(
  Object.entries({
    adt: -3,
    art: -3,
    ast: -4,
    bst: 1,
    cot: -5,
    ict: 7,
    idt: 3,
    ist: 5.5,
    mest: 2,
    met: 1,
    msd: 4,
    msk: 3,
    myt: 8,
    npt: 5.75,
    pht: 8,
    trt: 3,
    wib: 7,
    wit: 9,
    wita: 8,
    мск: 3,
  }),
);

/** North American names that leave daylight saving to the calendar. */
const REGIONS = new Map([
  ['et', 'America/New_York'],
  ['ct', 'America/Chicago'],
  ['mt', 'America/Denver'],
  ['pt', 'America/Los_Angeles'],
]);

/** Only names that the runtime knows get in here, so it stays small. */
const zones = new Map<string, TimeZone>();

/** The instant at which the clocks of a zone, named in lower case, show a time. `undefined` if it is no zone. */
export function instantIn(name: string, clock: number): number | undefined {
  const minutes = zoneOffset(name) ?? (HOURS.get(name) ?? Number.NaN) * 60;
  if (!Number.isNaN(minutes)) return clock - minutes * MINUTE;
  const region = name.includes('/') ? name : REGIONS.get(name);
  if (region === undefined) return undefined;
  const zone = zones.get(region) ?? timeZone(region, 'en');
  zones.set(region, zone);
  return instantsOf(zone, clock)[0] ?? clock - zone.offsetAt(clock);
}
