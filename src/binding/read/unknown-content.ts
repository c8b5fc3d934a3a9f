import type { RestHandlers, XmlAttribute, XmlContext } from '../../engine/index.js';
import { quote, trimSpace, XSI_NAMESPACE } from '../../engine/internal.js';
import { inNamespace } from './hints.js';
import type { ReadState } from './read-state.js';

const ADVICE = "Remove it, bind it, or leave out unknown: 'error'.";

function report(state: ReadState, what: string): void {
  // What a path tests is known to the class, though no field may hold it.
  if (state.options.unknown !== 'error' || state.context.document.held?.isTested) return;
  if (state.options.beyondModel) state.context.warn('unknown-content', `No field binds ${what}, so it is passed over.`);
  else state.report({ code: 'unknown-content', reason: `No field binds ${what}.`, advice: ADVICE }, state.item);
}

export function unknownElement(state: ReadState, { name, namespace }: XmlContext<unknown>): void {
  report(state, `the element <${name}>${namespace && ` ${inNamespace(namespace)}`}`);
}

/** The attributes of XML Schema instances may be on any element (XML Schema 1 §3.2.7). */
export function unknownAttribute(state: ReadState, { name, namespace }: XmlAttribute): void {
  if (namespace !== XSI_NAMESPACE && !/^xsi:|^xmlns(:|$)/.test(name)) report(state, `the attribute ${name}`);
}

export function unknownText(state: ReadState, text: string): void {
  if (trimSpace(text) !== '') report(state, `the text ${quote(trimSpace(text))}`);
}

/** For `unknown: 'error'`. */
export const UNMATCHED: RestHandlers<ReadState> = {
  element: (context) => unknownElement(context.user, context),
  attribute: (attribute, { user }) => unknownAttribute(user, attribute),
  text: (text, { user }) => unknownText(user, text),
};
