import { quote } from '../errors/xml-error.js';
import { isCharacter } from '../syntax/characters.js';
import type { Escaper } from './escaper.js';
import { checkPlainName, qualifiedName } from './names.js';

/** What a DOCTYPE says besides its name. */
export interface XmlDoctypeOptions {
  /** It needs a `systemId` too. */
  readonly publicId?: string | undefined;
  /** Where the external DTD is. The writer never opens it. */
  readonly systemId?: string | undefined;
  /** The declarations between the brackets, from `internalSubset(text)`. */
  readonly subset?: XmlInternalSubset | undefined;
}

/** What a reference to an entity depends on besides the subset. */
export interface EntitySite {
  readonly standalone: boolean;
  readonly hasExternalDtd: boolean;
  readonly namespaces: ReadonlyMap<string, string>;
}

/** Declarations that are known to be well-formed. `internalSubset` makes them. */
export abstract class XmlInternalSubset {
  /** The declarations, as they are written. */
  abstract readonly text: string;
  /** Keeps a plain object from passing for one in a type check. */
  declare private readonly verified: true;
  /** @internal It gives some element `xml:space="preserve"` by default. */
  abstract readonly preservesSpace: boolean;
  /** @internal Why its default attributes do not fit a start tag, if they do not. */
  abstract problemWithTag(name: string, tag: string, namespaces: ReadonlyMap<string, string>): string | undefined;
  /** @internal Why the subset cannot be used in a standalone document, if it cannot. */
  abstract problemIfStandalone(): string | undefined;
  /** @internal Why a reference to the entity would be ill-formed, if it would. */
  abstract problemWithEntity(name: string, site: EntitySite): string | undefined;
}

/** doctypedecl, XML §2.8. */
export function doctypeMarkup(name: string, options: XmlDoctypeOptions, standalone: boolean, escaper: Escaper): string {
  const { subset } = options;
  const head = `<!DOCTYPE ${qualifiedName(name, escaper).text}${externalId(options, escaper)}`;
  if (subset === undefined) return `${head}>`;
  if (!(subset instanceof XmlInternalSubset)) {
    escaper.refuse('invalid-argument', 'A subset must be verified before it is written: pass internalSubset(text).');
  }
  const problem = standalone && subset.problemIfStandalone();
  if (problem) escaper.refuse('invalid-doctype', problem);
  return `${head} [${escaper.literal(subset.text, 'The internal subset')}]>`;
}

/** ExternalID, XML §4.2.2. */
function externalId({ publicId, systemId }: XmlDoctypeOptions, escaper: Escaper): string {
  if (systemId === undefined) {
    return publicId === undefined ? '' : escaper.refuse('invalid-doctype', 'A publicId needs a systemId too.');
  }
  const system = quoted(systemId, 'The systemId', escaper);
  if (systemId.includes('#')) {
    escaper.refuse('invalid-doctype', `A systemId cannot have a fragment, and ${quote(systemId)} has one.`);
  }
  if (publicId === undefined) return ` SYSTEM ${system}`;
  const literal = quoted(publicId, 'The publicId', escaper);
  const stray = /[^ \na-zA-Z0-9\-'()+,./:=?;!*#@$_%]/u.exec(publicId);
  if (stray)
    escaper.refuse('invalid-doctype', `A publicId cannot hold ${quote(stray[0])}, and ${quote(publicId)} does.`);
  return ` PUBLIC ${literal} ${system}`;
}

function quoted(text: string, what: string, escaper: Escaper): string {
  escaper.literal(text, what);
  const mark = [escaper.quote, '"', "'"].find((candidate) => !text.includes(candidate));
  if (mark) return mark + text + mark;
  return escaper.refuse('invalid-doctype', `${what} ${quote(text)} has both kinds of quote. Write one as %22 or %27.`);
}

/** Reference, XML §4.1, checked against what the DOCTYPE can supply. */
export function referenceMarkup(
  name: string,
  subset: XmlInternalSubset | undefined,
  site: EntitySite,
  escaper: Escaper,
): string {
  if (typeof name === 'string' && name.startsWith('#')) {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : -1;
    if (isCharacter(code, '1.0')) return `&${name};`;
    escaper.refuse('invalid-reference', `${quote(`&${name};`)} does not refer to a character that XML can hold.`);
  }
  checkPlainName(name, "An entity's name", escaper);
  if (['lt', 'gt', 'amp', 'quot', 'apos'].includes(name)) return `&${name};`;
  if (subset) {
    const problem = subset.problemWithEntity(name, site);
    if (problem) escaper.refuse('undefined-entity', `The entity "${name}" cannot be used here. ${problem}`);
  } else if (!site.hasExternalDtd || site.standalone) {
    const advice = 'Declare it in the subset of doctype(), or write its characters with text().';
    escaper.refuse('undefined-entity', `No DOCTYPE that was written can supply the entity "${name}". ${advice}`);
  }
  return `&${name};`;
}
