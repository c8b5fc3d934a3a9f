import { writeFragment, type XmlName, type XmlReader } from '../../engine/index.js';
import {
  foldNamespace,
  type PathName,
  type PathStep,
  resolveName,
  trimSpace,
  writeCheckedFragment,
} from '../../engine/internal.js';
import { refuse } from './items.js';
import type { Target } from './layout.js';
import { PendingElement, PendingList } from './pending-element.js';
import type { WriteState } from './write-state.js';

/** Writes the simple value of an open element: as text, as CDATA or as inner XML. */
export function writeText(state: WriteState, { value, asRead, children }: PendingElement, target: Target): void {
  const { writer } = state;
  const { content, cdata, defaultNamespace } = target.field.options;
  const text = state.format(target, value, asRead);
  if (text === '') return;
  if (content !== 'inner') {
    if (cdata) writer.cdata(text);
    else writer.text(text);
    return;
  }
  if (children?.some((child) => child instanceof PendingElement || child instanceof PendingList)) {
    const reason = 'Other fields write inside its element too. Add { readOnly: true } to it or to them.';
    refuse('unwritable-path', reason, target.field);
  }
  writeFragment(writer.mixed(), text, { xmlns: defaultNamespace });
}

/** Writes a value that is a whole element, as outer XML. Anything more in it could pass for another field. */
export function writeOuter(state: WriteState, target: Target, value: unknown): void {
  const { field } = target;
  const xml = state.format(target, value, undefined);
  const refuseOuter = (found: string): never => {
    const expected = `one element that matches '${target.choice.path.text}'`;
    return refuse('invalid-value', `Expected the outer XML of ${expected}, but found ${found}.`, field);
  };
  // An initial value of '' stands for no element.
  if (xml === '' && field.shape === 'single') return;
  const element = trimSpace(xml);
  if (element === '') refuseOuter('none');
  let count = 0;
  writeCheckedFragment(state.writer, element, { xmlns: field.options.defaultNamespace }, (token) => {
    if (token.type !== 'start-tag')
      refuseOuter(
        `${token.type === 'comment' ? 'a comment' : token.type === 'instruction' ? 'an instruction' : 'text'} beside it`,
      );
    if (++count > 1) refuseOuter(`a second, <${token.name}>`);
    if (!matchesPath(token, target))
      refuseOuter(`<${token.name}> in ${token.namespace ? `the namespace "${token.namespace}"` : 'no namespace'}`);
  });
}

/** Whether an element has the name and the attributes that one of the alternatives of a path ends with. */
function matchesPath(element: XmlReader, { field: { scope }, choice: { path } }: Target): boolean {
  const isLoose = scope.matching === 'loose';
  const hasName = (found: XmlName, name: PathName, kind: 'element' | 'attribute'): boolean => {
    const own = scope.namespaces === false ? found.prefix : found.namespace;
    const { localName = found.localName, namespace = own } = resolveName(name, kind, path.text, scope);
    if (!isLoose) return localName === found.localName && namespace === own;
    return localName.toLowerCase() === found.localName.toLowerCase() && foldNamespace(namespace) === foldNamespace(own);
  };
  const passes = (test: PathStep['tests'][number]): boolean => {
    if (test.kind === 'position') return true;
    const value = element.attributes.find((each) => hasName(each, test.attribute, 'attribute'))?.value;
    if (test.kind === 'has') return value !== undefined;
    const isEqual = isLoose ? value?.toLowerCase() === test.value.toLowerCase() : value === test.value;
    return isEqual === (test.kind === 'equals');
  };
  return path.branches.some(({ steps }) => {
    const step = steps.at(-1);
    return step === undefined || (hasName(element, step.name, 'element') && step.tests.every(passes));
  });
}
