import { type NamesInside, type PathBranch, type PathName, similarName } from '../../engine/internal.js';
import type { ClassPlan } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { nameText } from '../plan/field-paths.js';
import type { Hint } from './pending-object.js';
import type { ReadState } from './read-state.js';

/** The search goes through every name of the document, so it is made only once for a field in one reading. */
const searched = /* @__PURE__ */ new WeakMap<ReadState, Set<Field>>();

/** For a field with no value: what the element has that the field's path was probably meant for. */
export function misspellingHint(field: Field, plan: ClassPlan, state: ReadState): Hint | undefined {
  const fields = searched.get(state) ?? new Set();
  if (fields.has(field) || field.cases.length > 1) return undefined;
  searched.set(state, fields.add(field));
  const all = state.context.namesInside();
  const unbound = unboundNames(all, plan, field);
  for (const branch of field.path.branches) {
    const hint =
      otherKindHint(field, branch, unbound) ??
      typoHint(field, branch, all, unbound) ??
      firstStepHint(field, branch, all, unbound) ??
      failedTestHint(field, branch, all);
    if (hint) return hint;
  }
  return undefined;
}

/** A name that another field reads is no mistake for this field's. */
function unboundNames(names: NamesInside, { fields }: ClassPlan, missing: Field): NamesInside {
  const others = fields.filter((field) => field !== missing);
  const branches = others.flatMap(({ cases }) => cases.flatMap(({ path }) => path.branches));
  const elements = new Set(branches.map(({ steps, attribute }) => !attribute && steps.at(-1)?.name.localName));
  const attributes = new Set(branches.map(({ attribute }) => attribute?.localName));
  return {
    children: names.children.filter((name) => !elements.has(name)),
    descendants: names.descendants.filter((name) => !elements.has(name)),
    attributes: names.attributes.filter((name) => !attributes.has(name)),
    innerAttributes: names.innerAttributes.filter((name) => !attributes.has(name)),
  };
}

function otherKindHint(
  field: Field,
  { steps, attribute, elementPath }: PathBranch,
  names: NamesInside,
): Hint | undefined {
  if (attribute !== undefined) {
    const { localName } = attribute;
    if (!(steps.length === 0 ? names.children : names.descendants).includes(localName)) return undefined;
    const path = steps.length === 0 ? localName : `${elementPath}/${localName}`;
    return { finding: `There is an element <${localName}>, but no attribute.`, advice: toRead(field, 'XmlPath', path) };
  }
  const last = steps.at(-1)?.name;
  if (last === undefined || field.declaration.decorator === 'XmlTag') return undefined;
  const { localName } = last;
  const path =
    steps.length === 1 ? localName : `${field.path.text.slice(steps[0].name.offset, last.offset)}@${localName}`;
  const advice = toRead(field, 'XmlAttr', path);
  if ((steps.length === 1 ? names.attributes : names.innerAttributes).includes(localName)) {
    return { finding: `There is an attribute ${localName}, but no element.`, advice };
  }
  // An inner element's attribute hides whether this element has one of the same name.
  if (steps.length > 1 || !names.innerAttributes.includes(localName)) return undefined;
  return { finding: `There is an attribute ${localName}, here or further in, but no element.`, advice };
}

function typoHint(
  field: Field,
  { steps, attribute }: PathBranch,
  all: NamesInside,
  unbound: NamesInside,
): Hint | undefined {
  for (const [index, { name }] of steps.entries()) {
    const level = index === 0 && !steps[0].anyDepth ? 'children' : 'descendants';
    if (all[level].includes(name.localName)) continue;
    const found = similarName(name.localName, unbound[level]);
    if (found === undefined) return undefined;
    const hint = respelt(field, name, found, `an element <${found}>`);
    // The parser has skipped <items>, so it cannot tell whether <item> is inside.
    const isPlural = found === `${name.localName}s`;
    return isPlural ? { ...hint, advice: `${hint.advice} ${wrapperAdvice(field, name, found)}` } : hint;
  }
  if (attribute === undefined) return undefined;
  const candidates = steps.length === 0 ? unbound.attributes : unbound.innerAttributes;
  const found = similarName(attribute.localName, candidates);
  return found === undefined ? undefined : respelt(field, attribute, found, `an attribute ${found}`);
}

/** For a path whose first step is no child: `author.name` for `author/name`, or a wrapper that the document lacks. */
function firstStepHint(field: Field, { steps }: PathBranch, all: NamesInside, unbound: NamesInside): Hint | undefined {
  const [first, second] = steps;
  if (first === undefined || first.anyDepth || field.path.branches.length > 1) return undefined;
  const { localName } = first.name;
  if (all.children.includes(localName) || all.descendants.includes(localName)) return undefined;
  const { path, declaration } = field;
  const [beforeDot] = localName.split('.');
  if (all.children.includes(beforeDot)) {
    const advice = toRead(field, declaration.decorator, path.text.replace(localName, localName.replaceAll('.', '/')));
    return {
      finding: `There is an element <${beforeDot}>.`,
      advice: `A slash separates the steps of a path. ${advice}`,
    };
  }
  if (second === undefined || !unbound.children.includes(second.name.localName)) return undefined;
  return {
    finding: `There is an element <${second.name.localName}>, but no <${localName}> around it.`,
    advice: toRead(field, declaration.decorator, path.text.slice(second.name.offset)),
  };
}

/** For a path such as `link[@rel="self"]`, where there is a `<link>`. The test may be right, so both remedies are named. */
function failedTestHint(field: Field, { steps: [first] }: PathBranch, all: NamesInside): Hint | undefined {
  if (!first?.allTests.length || field.path.branches.length > 1) return undefined;
  const { localName } = first.name;
  if (!all.children.includes(localName)) return undefined;
  return {
    finding: `There is an element <${localName}>, but none that fits the whole path.`,
    advice: 'Check the test in square brackets. If the value may be absent, add { optional: true }.',
  };
}

function wrapperAdvice({ path: { text } }: Field, name: PathName, wrapper: string): string {
  const path = `${text.slice(0, name.offset)}${nameText({ ...name, localName: wrapper })}/${text.slice(name.offset)}`;
  return `If <${wrapper}> is a wrapper around <${name.localName}>, the path is '${path}'.`;
}

function respelt(field: Field, name: PathName, localName: string, found: string): Hint {
  const { text } = field.path;
  const path =
    text.slice(0, name.offset) + nameText({ ...name, localName }) + text.slice(name.offset + nameText(name).length);
  return {
    finding: `There is ${found}, which is spelt differently.`,
    advice: toRead(field, field.declaration.decorator, path),
  };
}

function toRead({ declaration }: Field, decorator: string, path: string): string {
  return `To read it, write @${decorator}('${path}'${declaration.type === undefined ? '' : ', ...'}).`;
}
