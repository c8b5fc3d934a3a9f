import type { XmlWriter } from '../../engine/index.js';
import { unusedPrefixes, XML_NAMESPACE, XSI_NAMESPACE } from '../../engine/internal.js';
import { Binding, bindingOf, type FieldDeclaration, isBound } from '../model/binding.js';
import { isPlainObject } from '../plan/choose-case.js';
import type { ClassPlan } from '../plan/class-plan.js';
import { subtypesOf } from '../plan/type-names.js';
import { declarationsAmong } from './fixed-attributes.js';

/** The namespaces that a document of a class may use, each with its prefix if the model gives it one. */
type Wishes = Map<string, string | undefined>;

const BRACKETED_URI = /(?<=^|[/|@])\[([^\]]+)\]/g;

const DECLARATION = / xmlns(?::([^=]+))?=(?:"[^"]*"|'[^']*')/g;
const DECLARATIONS = /* @__PURE__ */ new RegExp(`<[^ />]+(?:${DECLARATION.source})*`, 'y');

const surveys = new WeakMap<ClassPlan, Wishes>();

/** Declares the model's namespaces on the root's open start tag, and gives the prefixes. */
export function declareModel(writer: XmlWriter, plan: ClassPlan, defaultNamespace: string): string[] {
  const wishes = surveys.get(plan) ?? survey(plan);
  surveys.set(plan, wishes);
  if (defaultNamespace !== '') writer.declare('', defaultNamespace);
  const wished = new Set(wishes.values());
  const declared: string[] = [];
  let number = 0;
  for (const [uri, wish] of wishes) {
    if (uri === '' || uri === XML_NAMESPACE || (uri === defaultNamespace && wish === undefined)) continue;
    let prefix = wish !== undefined && !declared.includes(wish) ? wish : undefined;
    while (prefix === undefined) prefix = wished.has(`ns${++number}`) ? undefined : `ns${number}`;
    writer.declare(prefix, uri);
    declared.push(prefix);
  }
  return declared;
}

/**
 * Takes the declarations of prefixes that turned out to be unused off the root of a finished document.
 * `rootStart` is where the root's start tag is.
 */
export function dropUnused(xml: string, prefixes: readonly string[], rootStart: number): string {
  const unused = unusedPrefixes(xml, prefixes);
  if (unused.length === 0) return xml;
  // The writer puts declarations before attributes, and escapes the quotes inside both.
  DECLARATIONS.lastIndex = rootStart;
  const [tag] = DECLARATIONS.exec(xml) as RegExpExecArray;
  const kept = tag.replace(DECLARATION, (declaration, prefix) => (unused.includes(prefix) ? '' : declaration));
  return xml.slice(0, rootStart) + kept + xml.slice(rootStart + tag.length);
}

/** Looks only at what the decorators were told, since planning every class of a large schema would take long. */
function survey({ binding: root, scope }: ClassPlan): Wishes {
  const wishes: Wishes = new Map();
  const wish = (uri: string | undefined, prefix?: string): void => {
    if (uri !== undefined && wishes.get(uri) === undefined) wishes.set(uri, prefix);
  };
  const bindings = new Set([root]);
  for (const [prefix, uri] of Object.entries(scope.prefixes ?? {})) wish(uri, prefix);
  wish(scope.xmlns);
  for (const binding of bindings) {
    for (const related of [...binding.lineage, ...subtypesOf(binding)]) bindings.add(related);
    const { options, fields } = binding.declared;
    for (const [prefix, uri] of Object.entries(options.prefixes ?? {})) wish(uri, prefix);
    wish(options.xmlns);
    if (binding.subtypes.length > 0) wish(XSI_NAMESPACE, 'xsi');
    for (const declaration of fields.values()) {
      if (declaration.options.readOnly) continue;
      if (declaration.options.nillable || declaration.path.includes('xsi:')) wish(XSI_NAMESPACE, 'xsi');
      const { paths, used } = contentsOf(declaration);
      for (const path of [declaration.path, ...paths]) for (const [, uri] of path.matchAll(BRACKETED_URI)) wish(uri);
      for (const each of used) bindings.add(each);
    }
  }
  // A namespace that a class declares for itself is left to that class.
  for (const binding of bindings) {
    for (const [prefix, uri] of declarationsAmong(binding.declared.options.attributes ?? {})) {
      if (prefix === '' ? uri !== scope.xmlns : (wishes.get(uri) ?? prefix) === prefix) wishes.delete(uri);
    }
  }
  return wishes;
}

function contentsOf({ decorator, type }: FieldDeclaration): { paths: string[]; used: Binding[] } {
  const contents = { paths: [] as string[], used: [] as Binding[] };
  if (decorator !== 'XmlTag') return contents;
  const [item] = [(type as () => unknown)()].flat();
  if (isPlainObject(item)) contents.paths = Object.keys(item);
  for (const each of isPlainObject(item) ? Object.values(item) : [item]) {
    if (each instanceof Binding || isBound(each)) contents.used.push(bindingOf(each));
  }
  return contents;
}
