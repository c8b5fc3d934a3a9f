// What the layers above may use of the engine, beside its public `index.ts`. None of it is exported from the package.

export type { Attribute } from './document/attributes.js';
export type { Document } from './document/document.js';
export type { Element } from './document/element.js';
export { type ByteParser, type ElementWalker, Walked } from './document/element-walker.js';
export type { Name } from './document/name.js';
export { copyNamespace } from './document/namespace-copies.js';
export { declarationsBetween, lookupIn, type NamespaceBinding, namespacesIn } from './document/namespace-scope.js';
export type { Relay } from './document/relay.js';
export type { EventSink } from './document/sink.js';
export { abridge, escapeControls, maskControls } from './errors/display.js';
export { messageOf, quote, warningOf, withoutAdvice } from './errors/xml-error.js';
/** @internal It names types that only Node or a browser has. */
export { textOfUnits } from './input/encodings/code-units.js';
export { encodingOf } from './input/encodings/labels.js';
/** @internal It names types that only Node or a browser has. */
export { legacyName, textDecoder } from './input/encodings/legacy.js';
export { utf8Evidence } from './input/encodings/utf-8-evidence.js';
export { charsetOf, parameterOf } from './input/media-type.js';
export { type OpenSource, openSource } from './input/source.js';
export { type Chunk, kindOf, toChunk } from './input/sources/chunk.js';
export { CHARSET } from './input/sources/recognise.js';
export { textOf } from './input/text-of.js';
export { windows1252 } from './input/windows-1252.js';
export { KeptSource } from './kept/kept-source.js';
export { readTree } from './kept/read-tree.js';
export { SourceText } from './kept/source-text.js';
export { SourceElement, type SourceNode, type SourceTree } from './kept/source-tree.js';
export { Word } from './kernel/layout.js';
export { limitFault, resolveLimits } from './limits.js';
export { intendedName, similarName } from './near-miss.js';
export { nodeBuiltin } from './on-demand.js';
export { checkCallback, checkChoice, checkOptions, optionsCheck, overlaid, READ_OPTIONS } from './options.js';
export { parseAttributeName, parsePath, pathError } from './paths/parse-path.js';
export type { Path, PathBranch, PathName, PathStep, PathTest } from './paths/path.js';
export { type NamePattern, resolveName } from './paths/resolve-name.js';
export { decodeDocument } from './reader/exact-source.js';
export { Progress, Reading } from './reading.js';
export { Misplaced, type RecoveryHints } from './recovery-hints.js';
export type { NamesInside, NearMiss } from './rules/context.js';
export { matchesExactly } from './rules/names.js';
export { publicAttribute } from './rules/parse-context.js';
export { type ByteHandler, PathRule, type RuleAction, type WholeHandler } from './rules/path-rule.js';
export { parseSequence } from './sequence.js';
export type { StreamedParse } from './streamed-parse.js';
export {
  codePointName,
  countCodePoints,
  isCharacter,
  isName,
  isNameToken,
  isNcName,
  isSpace,
  NAME,
  NMTOKEN,
  trimSpace,
} from './syntax/characters.js';
export { foldedHash, foldNamespace, intern } from './syntax/fold.js';
export { append, mapPieces } from './syntax/long-text.js';
export { XML_NAMESPACE, XSI_NAMESPACE } from './syntax/namespaces.js';
export { prefixesIn, unusedPrefixes } from './syntax/value-prefixes.js';
export { provideHtmlEntities } from './tokenizer/html-entities.js';
export type { Encoding } from './writer/encoding.js';
export { findEncoding } from './writer/encodings.js';
export { Escaper } from './writer/escaper.js';
export { writeCheckedFragment } from './writer/fragment.js';
export { checkLayout } from './writer/options.js';
export type { Refuse } from './writer/refuse.js';
