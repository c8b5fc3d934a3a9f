import type { Path, PathBranch, PathName } from '../../engine/paths/path.js';
import { type NamePattern, resolveName } from '../../engine/paths/resolve-name.js';
import type { NearMiss } from '../../engine/rules/context.js';
import type { XmlName } from '../../engine/syntax/namespaces.js';
import type { Field } from '../plan/field.js';
import { nameText } from '../plan/field-paths.js';
import type { Root } from '../plan/root.js';
import type { Scope } from '../plan/scope.js';

export function inNamespace(namespace: string): string {
  return namespace === '' ? 'in no namespace' : `in the namespace "${namespace}"`;
}

function difference(found: XmlName, wanted: NamePattern): string {
  if (wanted.namespace === undefined || wanted.namespace === found.namespace) return 'in another letter case';
  return `${inNamespace(found.namespace)}, not ${inNamespace(wanted.namespace)}`;
}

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
export function elementHint(field: Field, { found, wanted }: NearMiss): string {
  const names = field.path.branches.flatMap(({ steps }) => steps.map(({ name }) => name));
  const name = names.find(({ localName }) => localName === wanted.localName);
  const line = decoratorLine(field, name, spell(found, field.scope.xmlns ?? '', field.scope));
  const isOthers = wanted.namespace !== undefined && wanted.namespace !== found.namespace && name?.prefix === undefined;
  const forAll = isOthers ? `, or for the whole class @XmlType({ xmlns: '${found.namespace}' })` : '';
  return `There is a <${found.name}>, but ${difference(found, wanted)}. To read it, write ${line}${forAll}.`;
}

/** The same for an attribute, if one of them is a near miss. */
export function attributeHint(field: Field, wanted: NamePattern, attributes: readonly XmlName[]): string | undefined {
  const found = attributes.find(({ localName }) => localName.toLowerCase() === wanted.localName?.toLowerCase());
  if (found === undefined) return undefined;
  const name = field.path.branches.find(({ attribute }) => attribute?.localName === wanted.localName)?.attribute;
  const line = decoratorLine(field, name, found.prefix === 'xml' ? found.name : spell(found, '', field.scope));
  return `There is an attribute ${found.name}, but ${difference(found, wanted)}. To read it, write ${line}.`;
}

/** For a path that starts with the element that it is relative to. */
export function ownNameHint({ path, declaration }: Field, own: XmlName): string | undefined {
  const [{ steps }] = path.branches;
  if (path.branches.length > 1 || steps[0]?.name.localName !== own.localName) return undefined;
  const rest = steps.length > 1 ? path.text.slice(steps[1].name.offset) : '.';
  if (rest === '.' && path.text.includes('@')) return undefined;
  return `Paths start inside <${own.name}>: write @${declaration.decorator}('${rest}', ...).`;
}

/** Says how a document's root differs from those of some classes, which are given by name. */
export function wrongRootReason(classes: readonly (readonly [string, Root])[], found: XmlName): string {
  const isNear = ({ steps }: PathBranch): boolean =>
    steps[0].name.localName.toLowerCase() === found.localName.toLowerCase();
  const near = classes.length === 1 ? classes : classes.filter(([, { path }]) => path.branches.some(isNear));
  if (near.length === 1) return rootDifference(...near[0], found);
  const shown = (near.length > 0 ? near : classes).map(([name, { path }]) => `'${path.text}' for ${name}`);
  const list = shown.slice(0, 8).join(', ') + (shown.length > 8 ? ` and ${shown.length - 8} more` : '');
  return `Expected one of the root elements ${list}, but the document has <${found.name}> ${inNamespace(found.namespace)}.`;
}

function rootDifference(className: string, { path, scope }: Root, found: XmlName): string {
  const names = path.branches.map(({ steps }) => resolveName(steps[0].name, 'element', path.text, scope));
  const near = names.find(({ localName }) => localName?.toLowerCase() === found.localName.toLowerCase());
  const start = `${className} expects the root element '${path.text}', but the document has <${found.name}>`;
  if (near === undefined) return `${start}. Check that this is the right document, and the right class for it.`;
  if (near.localName === found.localName && (near.namespace ?? found.namespace) === found.namespace) {
    return `${start} with other attributes or content.`;
  }
  const xmlns = found.namespace === '' ? '' : `, { xmlns: '${found.namespace}' }`;
  return `${start} ${difference(found, near)}. To read it, write @XmlRoot('${found.localName}'${xmlns}).`;
}
