/** Hours east of UTC: the names of RFC 822 §5.1, then others that have one meaning the world over. */
const HOURS: Readonly<Record<string, number>> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  AKST: -9,
  AKDT: -8,
  HST: -10,
  NST: -3.5,
  NDT: -2.5,
  BRT: -3,
  BRST: -2,
  WET: 0,
  WEST: 1,
  CET: 1,
  CEST: 2,
  MEZ: 1,
  MESZ: 2,
  EET: 2,
  EEST: 3,
  WAT: 1,
  CAT: 2,
  SAST: 2,
  EAT: 3,
  PKT: 5,
  HKT: 8,
  SGT: 8,
  JST: 9,
  KST: 9,
  AWST: 8,
  ACST: 9.5,
  ACDT: 10.5,
  AEST: 10,
  AEDT: 11,
  NZST: 12,
  NZDT: 13,
};

let minutesByKey: Map<number, number> | undefined;

/** Packs up to six ASCII letters into a number, whatever their case, so that a look-up needs no substring. */
function keyOf(text: string, start: number, end: number): number {
  if (end - start > 6) return -1;
  let key = 0;
  for (let at = start; at < end; at++) {
    const letter = (text.charCodeAt(at) | 0x20) - 0x60;
    if (letter < 1 || letter > 26) return -1;
    key = (key << 5) | letter;
  }
  return key;
}

/**
 * Minutes east of UTC for the zone named in `text`, or `undefined` if the name is unknown or has several meanings,
 * as IST and BST do. Of the military letters only Z is known: RFC 822 gave the rest the wrong sign (RFC 1123 §5.2.14).
 */
export function zoneOffset(text: string, start = 0, end = text.length): number | undefined {
  minutesByKey ??= new Map(Object.entries(HOURS).map(([name, hours]) => [keyOf(name, 0, name.length), hours * 60]));
  return minutesByKey.get(keyOf(text, start, end));
}

/** Minutes east of UTC as `+01:00`. */
export function formatOffset(minutes: number, separator = ':'): string {
  const size = Math.abs(minutes);
  const digits = [Math.floor(size / 60), size % 60].map((part) => String(part).padStart(2, '0'));
  return (minutes < 0 ? '-' : '+') + digits.join(separator);
}
