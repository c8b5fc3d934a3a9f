import { isNcName, XML_NAMESPACE, XSI_NAMESPACE } from '../../engine/internal.js';
import { groupBy } from '../graph.js';
import type { ClassModel, Model } from '../model.js';
import { isName } from '../model-queries.js';
import { camelCase, kebabCase, NamePool } from './identifiers.js';

/** The options that the classes of one namespace share. */
export interface SharedOptions {
  readonly identifier: string;
  /** The namespace of the element names that paths give no prefix. */
  readonly xmlns: string;
}

export interface Namespaces {
  /** The prefix of each namespace that the code names. */
  readonly prefixes: ReadonlyMap<string, string>;
  /** For each namespace that has classes. */
  readonly options: ReadonlyMap<string, SharedOptions>;
}

/** The prefixes that paths may use without declaring them. */
export const PREDECLARED: ReadonlyMap<string, string> = new Map([
  [XML_NAMESPACE, 'xml'],
  [XSI_NAMESPACE, 'xsi'],
]);

/** Gives each namespace a prefix, and the classes of each their shared options. */
export function nameNamespaces(model: Model, identifiers: NamePool): Namespaces {
  const pool = new NamePool([...PREDECLARED.values(), 'xmlns', '__proto__']);
  const prefixes = new Map(PREDECLARED);
  const names = model.classes.flatMap(({ fields }) => fields.flatMap(({ cases }) => cases.map(({ name }) => name)));
  const roots = model.classes.map(({ root }) => root);
  for (const { namespace } of [...model.classes, ...model.simpleTypes, ...[...roots, ...names].filter(isName)]) {
    if (namespace === '' || prefixes.has(namespace)) continue;
    const wish = model.prefixes.get(namespace) ?? '';
    const isTelling = isNcName(wish) && !/^(tns|ns\d*|this|target|xml)$/i.test(wish);
    prefixes.set(namespace, pool.take(isTelling ? [wish] : [prefixFrom(namespace)]));
  }
  const options = new Map<string, SharedOptions>();
  for (const [namespace, classes] of groupBy(model.classes, (type) => type.namespace)) {
    const name = camelCase(prefixes.get(namespace) ?? 'noNamespace');
    const identifier = identifiers.take([name, `${name}Namespace`]);
    options.set(namespace, { identifier, xmlns: isMostlyUnqualified(classes, namespace) ? '' : namespace });
  }
  return { prefixes, options };
}

const COMMONPLACE = /^(https?|urn|www|com|org|net|xsd|xml.*|ns|schemas?|spec|model|core|main|types?)$/i;

/** The last word of a URI that is not a version or a commonplace: `gpx` for `http://www.topografix.com/GPX/1/1`. */
function prefixFrom(uri: string): string {
  const words = uri.split(/[^A-Za-z0-9-]+/).filter((word) => /^[A-Za-z]{2}/.test(word));
  const telling = words.findLast((word) => !COMMONPLACE.test(word));
  return telling ? kebabCase(telling).replace(/(-\d+)+$/, '') : 'ns';
}

function isMostlyUnqualified(classes: readonly ClassModel[], namespace: string): boolean {
  const fields = classes.flatMap((type) => type.fields).filter(({ kind }) => kind === 'element');
  const names = fields.flatMap(({ cases }) => cases.map(({ name }) => name)).filter(isName);
  const count = (uri: string): number => names.filter((name) => name.namespace === uri).length;
  return count('') > count(namespace);
}
