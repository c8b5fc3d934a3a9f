import type { XmlName } from '../../engine/index.js';
import { type NamePattern, type PathBranch, resolveName } from '../../engine/internal.js';
import type { Root } from '../plan/root.js';

export function inNamespace(namespace: string): string {
  return namespace === '' ? 'in no namespace' : `in the namespace "${namespace}"`;
}

/** How a name that nearly matches differs from the one that a path has. */
export function difference(found: XmlName, wanted: NamePattern): string {
  if (wanted.namespace === undefined || wanted.namespace === found.namespace) return 'in another letter case';
  if (wanted.namespace === '') return `${inNamespace(found.namespace)}, where no namespace is expected`;
  return `${inNamespace(found.namespace)}, not ${inNamespace(wanted.namespace)}`;
}

type Explanation = readonly [reason: string, advice?: string];

/** Says how a document's root differs from those of some classes, which are given by name. */
export function wrongRootReason(classes: readonly (readonly [string, Root])[], found: XmlName): Explanation {
  const isNear = ({ steps }: PathBranch): boolean =>
    steps[0].name.localName.toLowerCase() === found.localName.toLowerCase();
  const near = classes.length === 1 ? classes : classes.filter(([, { path }]) => path.branches.some(isNear));
  if (near.length === 1) return rootDifference(...near[0], found);
  const shown = (near.length > 0 ? near : classes).map(([name, { path }]) => `'${path.text}' for ${name}`);
  const list = shown.slice(0, 8).join(', ') + (shown.length > 8 ? ` and ${shown.length - 8} more` : '');
  return [
    `Expected one of the root elements ${list}, but the document has <${found.name}> ${inNamespace(found.namespace)}.`,
  ];
}

function rootDifference(className: string, { path, scope }: Root, found: XmlName): Explanation {
  const names = path.branches.map(({ steps }) => resolveName(steps[0].name, 'element', path.text, scope));
  const near = names.find(({ localName }) => localName?.toLowerCase() === found.localName.toLowerCase());
  const start = `${className} expects the root element '${path.text}', but the document has <${found.name}>`;
  if (near === undefined) return [`${start}.`, 'Check that this is the right document, and the right class for it.'];
  if (near.localName === found.localName && (near.namespace ?? found.namespace) === found.namespace) {
    return [`${start} with other attributes or content.`];
  }
  const xmlns = found.namespace === '' ? '' : `, { xmlns: '${found.namespace}' }`;
  return [`${start} ${difference(found, near)}.`, `To read it, write @XmlRoot('${found.localName}'${xmlns}).`];
}
