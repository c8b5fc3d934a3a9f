import { legacyName, textDecoder, textOfUnits } from '../../engine/internal.js';
import { withoutControls } from '../normalise/plain-text.js';
import { type Language, languages } from './languages.js';

type Script = Language['script'];

const LATIN = 'windows-1252';
const PUNCTUATION = /[\xa0¡£§©«®°·»¿–—‘’‚“”„•…‹›€™№]/;
const WIDE_PUNCTUATION = /[\u3000-\u301f\u30fb\uff01-\uff5e]/;
const NO_TEXT = /[\x80-\x9f\ue000-\uf8ff\ufffd]/;

// Each cost is minus the natural logarithm of a rough probability.
const COST = {
  punctuation: 4,
  /** Punctuation between two letters, which only an apostrophe or a dash should be. */
  insideWord: 5,
  unknown: 11,
  /** An East Asian character that is not among the commonest. */
  rare: 8.5,
  noText: 25,
  capital: 1.5,
  capitalAfterSmall: 6,
  /** A Latin letter beside one of another script. */
  mixedScripts: 5,
  /** A third accented letter in a row. */
  crowdedAccents: 4,
  /** For any encoding but windows-1252, where there is no label. */
  unusual: 4,
  /** For any encoding but that of the first label. */
  againstLabel: 14,
  againstCharset: 3,
} as const;

/**
 * The likeliest legacy encoding of some bytes: one of the labels, or with none or only windows-1252, any.
 * Each reading is scored by how usual its characters are in the language that it fits best.
 */
export function guessEncoding(sample: Uint8Array, labels: readonly string[]): string {
  const [first = LATIN] = labels;
  if (labels.length === 1 && first !== LATIN) return first;
  const bytes = aroundHighBytes(sample);
  const isOpen = labels.length < 2;
  // Ruling the other scripts out saves loading their large tables.
  const known = isOpen && isLatinScript(bytes) ? languages().filter(({ script }) => script === 'latin') : languages();
  const candidates = isOpen ? new Set(known.flatMap(({ encodings }) => encodings)) : labels;
  const handicap = [COST.unusual, COST.againstLabel, COST.againstCharset][labels.length];
  let best = { encoding: first, cost: Number.POSITIVE_INFINITY };
  for (const encoding of candidates) {
    const text = decodeLegacy(bytes, encoding);
    if (text === undefined) continue;
    const counts = countsBeyondAscii(text);
    const contextCosts: Partial<Record<Script, number>> = {};
    for (const language of known) {
      if (isOpen && !language.encodings.includes(encoding)) continue;
      const { script } = language;
      let cost = (encoding === first ? 0 : handicap) + (isOpen ? language.encodings.indexOf(encoding) : 0);
      for (const [character, count] of counts) if (cost < best.cost) cost += count * characterCost(character, language);
      if (cost >= best.cost) continue;
      contextCosts[script] ??= contextsCost(text, script);
      cost += contextCosts[script];
      if (cost < best.cost) best = { encoding, cost };
    }
  }
  return best.encoding;
}

/** Without the long stretches of ASCII, which read alike in every encoding. */
function aroundHighBytes(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let next = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] <= 0x7f) continue;
    const end = Math.min(at + 3, bytes.length);
    for (next = Math.max(next, at - 1); next < end; next++) kept.push(bytes[next]);
  }
  return new Uint8Array(kept);
}

/** In Latin script nearly every high byte stands alone among ASCII. In the others they come in rows. */
function isLatinScript(bytes: Uint8Array): boolean {
  let high = 0;
  let alone = 0;
  for (let at = 1; at < bytes.length - 1; at++) {
    if (bytes[at] <= 0x7f) continue;
    high++;
    // Shift_JIS writes katakana as 0x83 or a byte below it, and then an ASCII one.
    if (bytes[at] > 0x83 && (bytes[at - 1] | bytes[at + 1]) <= 0x7f) alone++;
  }
  return high >= 8 && alone >= high * 0.85;
}

/** The text of some bytes, or `undefined` if the runtime lacks the encoding. */
export function decodeLegacy(bytes: Uint8Array, encoding: string): string | undefined {
  // Node 20's own decoder has this one wrong.
  if (encoding === LATIN) return withoutControls(textOfUnits(bytes));
  // As a stream, since the sample may end inside a character.
  return legacyName(encoding) && textDecoder(encoding).decode(bytes, { stream: true });
}

function countsBeyondAscii(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 0x7f) counts.set(text[at], (counts.get(text[at]) ?? 0) + 1);
  }
  return counts;
}

/** What the neighbours of the characters cost, which is the same in all languages of a script. */
function contextsCost(text: string, script: Script): number {
  let cost = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 0x7f) cost += contextCost(text, at, script);
  return cost;
}

function characterCost(character: string, { script, characters, others }: Language): number {
  const rank = characters.indexOf(character === 'İ' ? character : character.toLowerCase());
  if (rank >= 0) {
    if (script === 'east-asian') return 3.2 + Math.log(1 + rank / 5);
    // Frequencies fall about evenly, on a logarithmic scale, from the commonest letter to the rarest.
    return Math.log(characters.length) - 1.3 + (3.3 * rank) / characters.length;
  }
  if (PUNCTUATION.test(character) || (others && WIDE_PUNCTUATION.test(character))) return COST.punctuation;
  if (NO_TEXT.test(character)) return COST.noText;
  if (others === undefined) return COST.unknown;
  return others.test(character) ? COST.rare : COST.unknown + COST.punctuation;
}

function contextCost(text: string, at: number, script: Script): number {
  const [before = ' ', character, after = ' '] = [text[at - 1], text[at], text[at + 1]];
  if (!/[\p{L}\p{M}]/u.test(character)) {
    return script !== 'east-asian' && /^\p{L}[^’–—·\xa0]\p{L}/u.test(before + character + after) ? COST.insideWord : 0;
  }
  let cost = 0;
  if (/\p{Lu}/u.test(character)) cost += /\p{Ll}/u.test(before) ? COST.capitalAfterSmall : COST.capital;
  if (script === 'latin') return cost + (before > '\xbf' && text[at - 2] > '\xbf' ? COST.crowdedAccents : 0);
  const neighbours = Number(/[a-z]/i.test(before)) + Number(/[a-z]/i.test(after));
  return cost + neighbours * (script === 'east-asian' ? COST.mixedScripts / 2 : COST.mixedScripts);
}
