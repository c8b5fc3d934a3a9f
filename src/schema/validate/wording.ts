import { type Document, intendedName, namespacesIn, XML_NAMESPACE } from '../../engine/internal.js';
import type { Wildcard } from '../definition.js';
import type { ContentState, Term } from '../model/declarations.js';
import { namespaceText, type XmlName } from '../names.js';

const MOST_SHOWN = 12;

/** "a, b or c", cut short if there are many. */
export function listed(items: readonly string[], conjunction = 'or'): string {
  const shown =
    items.length > MOST_SHOWN + 1 ? [...items.slice(0, MOST_SHOWN), `${items.length - MOST_SHOWN} others`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : (shown[0] ?? '');
}

/** An element's name, as the document would write it at this point. */
export function elementText(document: Document, { namespace, localName }: XmlName): string {
  const prefix = document.scope.lookup('') === namespace ? '' : prefixOf(document, namespace);
  return prefix === undefined ? `<${localName}> in ${namespaceText(namespace)}` : `<${prefix}${localName}>`;
}

/** The same for an attribute. */
export function attributeText(document: Document, { namespace, localName }: XmlName): string {
  const prefix = namespace === '' ? '' : prefixOf(document, namespace);
  return prefix === undefined ? `"${localName}" in ${namespaceText(namespace)}` : `"${prefix}${localName}"`;
}

function prefixOf(document: Document, namespace: string): string | undefined {
  if (namespace === XML_NAMESPACE) return 'xml:';
  for (const [prefix, uri] of namespacesIn(document.scope.bindings))
    if (prefix && uri === namespace) return `${prefix}:`;
  return undefined;
}

/** What a wildcard takes, such as "any element in no namespace". */
export function wildcardText({ namespaces }: Wildcard, kind: string): string {
  if ('only' in namespaces)
    return `any ${kind} in ${listed(namespaces.only.map(namespaceText)) || 'an empty list of namespaces'}`;
  const others = namespaces.except.filter(Boolean).map((uri) => `"${uri}"`);
  if (namespaces.except.length === 0) return `any ${kind}`;
  return `any ${kind} in a namespace${others.length > 0 ? ` other than ${listed(others)}` : ''}`;
}

/** The texts of the terms that a document can have. An abstract element is named only if nothing else will do. */
export function termTexts(document: Document, terms: readonly Term[]): string[] {
  const concrete = terms.filter((term) => 'process' in term || !term.isAbstract);
  const texts = (concrete.length > 0 ? concrete : terms).map((term) =>
    'process' in term ? wildcardText(term, 'element') : elementText(document, term),
  );
  return [...new Set(texts)];
}

/** A sentence on the name that was probably meant, or `''`. */
export function hintFor({ namespace, localName }: XmlName, names: readonly XmlName[]): string {
  const same = names.find((name) => name.localName === localName);
  if (same) return ` It is in ${namespaceText(namespace)}, but should be in ${namespaceText(same.namespace)}.`;
  const meant = intendedName(
    localName,
    names.map((name) => name.localName),
  );
  return meant ? ` Is "${meant}" meant?` : '';
}

/** The required element whose absence is all that keeps an element of this name from coming next. */
export function skippedElement(state: ContentState, namespace: string, localName: string): XmlName | undefined {
  const needed = state.canEnd()
    ? []
    : state
        .needed()
        .flat()
        .filter((term) => 'localName' in term);
  return needed.find((term) => state.next(term.namespace, term.localName)?.next(namespace, localName));
}

/** Why the current element cannot follow its siblings, and what can. It `isEarly` if only a missing element is the cause. */
export function unexpectedElement(document: Document, state: ContentState, isEarly: boolean): string {
  const { name, namespace, parent } = document.current;
  const terms = state.expected();
  const all = termTexts(document, terms);
  // In a long list of optional elements, the one that is required must not be cut off.
  const needed = state.canEnd() ? [] : termTexts(document, state.needed().flat());
  const texts = all.length > MOST_SHOWN ? [...new Set([...needed, ...all])] : all;
  const end = state.canEnd() ? `the end of <${parent.name.text}>` : '';
  const expected = [listed(texts), end].filter(Boolean).join(texts.length > 1 ? ', or ' : ' or ');
  const most = state.exceeded(namespace, name.localName);
  const finding = most ? `may occur only ${most === 1 ? 'once' : `${most} times`} here` : 'is not allowed here';
  const hint = hintFor(
    { namespace, localName: name.localName },
    terms.filter((term) => 'localName' in term),
  );
  if (isEarly && !most && !hint)
    return `The element <${name.text}> is not allowed yet. Expected ${expected} before it.`;
  return `The element <${name.text}> ${finding}.${hint} Expected ${expected || 'nothing, since the schema allows no content'}.`;
}
