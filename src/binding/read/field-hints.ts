import type { XmlName } from '../../engine/index.js';
import type { NamePattern, NearMiss, Path, PathName } from '../../engine/internal.js';
import type { Field } from '../plan/field.js';
import { nameText } from '../plan/field-paths.js';
import type { Scope } from '../plan/scope.js';
import { difference } from './hints.js';
import type { Hint } from './pending-object.js';

/** The way to spell a name of the document in a path. */
function spell({ localName, namespace }: XmlName, unprefixed: string, scope: Scope): string {
  if (namespace === unprefixed) return localName;
  const prefix = Object.entries(scope.prefixes ?? {}).find(([, uri]) => uri === namespace)?.[0];
  return nameText({ localName, offset: 0, ...(prefix ? { prefix } : { namespace }) });
}

function replaceName({ text }: Path, name: PathName | undefined, spelling: string): string {
  return name ? text.slice(0, name.offset) + spelling + text.slice(name.offset + nameText(name).length) : spelling;
}

function decoratorLine({ declaration, path }: Field, name: PathName | undefined, spelling: string): string {
  const rest = declaration.type === undefined ? '' : ', ...';
  return `@${declaration.decorator}('${replaceName(path, name, spelling)}'${rest})`;
}

/** Says which element a field nearly matched, and what to write. */
export function elementHint(field: Field, { found, wanted }: NearMiss): Hint {
  const names = field.path.branches.flatMap(({ steps }) => steps.map(({ name }) => name));
  const name = names.find(({ localName }) => localName === wanted.localName);
  const line = decoratorLine(field, name, spell(found, field.scope.xmlns ?? '', field.scope));
  const isOthers = wanted.namespace !== undefined && wanted.namespace !== found.namespace && name?.prefix === undefined;
  const forAll = isOthers ? `, or for the whole class @XmlType({ xmlns: '${found.namespace}' })` : '';
  return {
    finding: `There is a <${found.name}>, but ${difference(found, wanted)}.`,
    advice: `To read it, write ${line}${forAll}.`,
  };
}

/** The same for an attribute, if one of them is a near miss. */
export function attributeHint(field: Field, wanted: NamePattern, attributes: readonly XmlName[]): Hint | undefined {
  const found = attributes.find(({ localName }) => localName.toLowerCase() === wanted.localName?.toLowerCase());
  if (found === undefined) return undefined;
  const name = field.path.branches.find(({ attribute }) => attribute?.localName === wanted.localName)?.attribute;
  const line = decoratorLine(field, name, found.prefix === 'xml' ? found.name : spell(found, '', field.scope));
  return {
    finding: `There is an attribute ${found.name}, but ${difference(found, wanted)}.`,
    advice: `To read it, write ${line}.`,
  };
}

/** For a path that starts with the element that it is relative to. */
export function ownNameHint({ path, declaration }: Field, own: XmlName): Hint | undefined {
  const [{ steps }] = path.branches;
  if (path.branches.length > 1 || steps[0]?.name.localName !== own.localName) return undefined;
  const rest = steps.length > 1 ? path.text.slice(steps[1].name.offset) : '.';
  if (rest === '.' && path.text.includes('@')) return undefined;
  return { advice: `Paths start inside <${own.name}>: write @${declaration.decorator}('${rest}', ...).` };
}
