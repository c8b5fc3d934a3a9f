import type { Fault } from '../../errors/fault.js';
import { quote } from '../../errors/xml-error.js';
import type { XmlMode } from '../../options.js';
import type { RecoveryHints } from '../../recovery-hints.js';
import { type Declaration, readDeclaration } from './declaration.js';
import { describeUnsupported, encodingOf, ownEncoding } from './labels.js';
import { readSignature, type Signature } from './signature.js';
import { widthOf } from './wide.js';

/** How many bytes are searched for the XML declaration. */
export const LOOK_AHEAD = 4096;

/** What is known about a document's encoding before its bytes are seen. */
export interface EncodingOptions {
  readonly encoding?: string | undefined;
  /** From the source's media type. */
  readonly charset?: string | undefined;
  readonly mode: XmlMode;
  readonly hints?: RecoveryHints | undefined;
}

export interface Choice {
  readonly encoding: string;
  /** For recovery: another legacy encoding that the declaration names, and that a charset has overruled. */
  readonly declared?: string | undefined;
  /** The length of the byte-order mark. */
  readonly mark: number;
  /** In document order, each with its place in bytes after the mark. */
  readonly faults: readonly (readonly [at: number, fault: Fault])[];
}

/** A label, and who gave it. */
interface Claim {
  readonly by: string;
  readonly label: string;
  readonly at: number;
}

/**
 * Weighs the evidence in the order of RFC 7303, 3.2: the mark, the caller's option, the charset, the declaration.
 * Gives `undefined` while more bytes could change the choice; `ended` says that the document has no more.
 */
export function chooseEncoding(head: Uint8Array, ended: boolean, options: EncodingOptions): Choice | undefined {
  const complete = ended || head.length >= LOOK_AHEAD;
  const signature = readSignature(head, complete);
  if (!signature) return undefined;
  if (signature.refusal) return { encoding: 'UTF-8', mark: 0, faults: [[0, signature.refusal]] };

  const claims: Claim[] = [];
  if (options.encoding) claims.push({ by: 'The `encoding` option', label: options.encoding, at: 0 });
  if (options.charset) claims.push({ by: 'The charset of the Content-Type', label: options.charset, at: 0 });
  const body = head.subarray(signature.mark);
  const declaration = (): Declaration | undefined =>
    readDeclaration(body, signature.encoding ?? 'UTF-8', options.mode === 'recover', complete);

  if (signature.encoding) return confirm(signature.encoding, signature, claims[0], declaration);
  const choice = followClaims(head, claims, declaration);
  const isLatin = choice?.encoding === 'ISO-8859-1' && options.mode !== 'strict';
  if (!choice || !(isLatin || (options.mode === 'recover' && options.charset))) return choice;
  const declared = declaration();
  if (!declared) return undefined;
  // What is called ISO-8859-1 is windows-1252 in practice, but the conformance suite takes the name to the letter.
  // So must XML 1.1, in which 0x85 ends a line and its neighbours are forbidden.
  const inPractice = (name: string): string => (name === 'ISO-8859-1' && !declared.isXml11 ? 'windows-1252' : name);
  const encoding = inPractice(choice.encoding);
  const other = inPractice((declared.label && encodingOf(declared.label)) || encoding);
  const { mark, faults } = choice;
  return { encoding, mark, faults, declared: other === encoding || /^(?:UTF|US)-/.test(other) ? undefined : other };
}

/** The bytes leave no doubt, so all that remains is to see whether the label that counts agrees (XML 1.0, 4.3.3). */
function confirm(
  encoding: string,
  { mark = 0 }: Signature,
  outside: Claim | undefined,
  declaration: () => Declaration | undefined,
): Choice | undefined {
  // A mark overrules what is said outside the document, and that in turn makes the declaration void.
  if (mark && outside) return { encoding, mark, faults: [] };
  const declared = outside ? {} : declaration();
  if (!declared) return undefined;
  const claim = outside ?? claimOf(declared);
  const repair = `The document was read as ${encoding}.`;
  if (!claim) {
    const reason = `The bytes are ${encoding}, but have neither a byte-order mark nor a declared encoding. Add one.`;
    return { encoding, mark, faults: mark ? [] : [[0, { code: 'encoding-mismatch', reason, repair, isMinor: true }]] };
  }
  const claimed = ownEncoding(claim.label);
  if (claimed && encoding.startsWith(claimed)) return { encoding, mark, faults: [] };
  const found = mark ? `the byte-order mark is that of ${encoding}` : `the bytes are ${encoding}`;
  return { encoding, mark, faults: [[claim.at, mismatch(claim, found, repair)]] };
}

/** The bytes could be in many encodings, so the first label that can be right is believed. */
function followClaims(
  head: Uint8Array,
  claims: readonly Claim[],
  declaration: () => Declaration | undefined,
): Choice | undefined {
  const faults: [number, Fault][] = [];
  const follow = (claim: Claim | undefined): string | undefined => {
    if (!claim) return undefined;
    const encoding = encodingOf(claim.label);
    if (encoding && widthOf(encoding) === 1) return encoding;
    // Big-endian with a name beyond Latin-1 first, which the bytes alone do not tell from a stray zero before `<`.
    if (encoding && 'UTF-16BE'.startsWith(encoding) && head[0] === 0) return 'UTF-16BE';
    if (head.length === 0) return undefined;
    const found = 'the markup has one byte for each character';
    faults.push([claim.at, encoding ? mismatch(claim, found, 'The label was ignored.') : unknown(claim)]);
    return undefined;
  };

  const encoding = follow(claims[0]) ?? follow(claims[1]);
  if (encoding) return { encoding, mark: 0, faults };
  const declared = declaration();
  if (!declared) return undefined;
  if (declared.unfinished && head.length >= LOOK_AHEAD) faults.push([0, endless()]);
  return { encoding: follow(claimOf(declared)) ?? 'UTF-8', mark: 0, faults };
}

function claimOf({ label, at = 0 }: Declaration): Claim | undefined {
  return label ? { by: 'The XML declaration', label, at } : undefined;
}

function mismatch({ by, label }: Claim, found: string, repair: string): Fault {
  const reason = `${by} says ${quote(label)}, but ${found}. Correct the label, or save the document in that encoding.`;
  return { code: 'encoding-mismatch', reason, repair, isMinor: true };
}

function unknown({ by, label }: Claim): Fault {
  const says = `${by} says ${quote(label)}`;
  const unsupported = describeUnsupported(label);
  const advice = 'Name the right one with the `encoding` option, or decode the bytes yourself and pass the string.';
  if (unsupported) return { code: 'unknown-encoding', reason: `${says}, ${unsupported}.`, advice };
  const reason = `${says}, which is not a known encoding.`;
  return { code: 'unknown-encoding', reason, advice, repair: 'The label was ignored.' };
}

function endless(): Fault {
  const reason = `The XML declaration does not end within the first ${LOOK_AHEAD} bytes, so its encoding is not known.`;
  const advice = 'Shorten it, or name the encoding with the `encoding` option.';
  return { code: 'unknown-encoding', reason, advice, repair: 'The document was read as UTF-8.' };
}
