import { XmlError, type XmlSource } from '../../engine/index.js';
import type { Bindable, InstanceOf } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { construct } from '../plan/construct.js';
import type { Field } from '../plan/field.js';
import { substitute } from './class-chooser.js';
import { documentReader } from './document-reader.js';
import type { UnmarshalOptions } from './options.js';
import { ReadState } from './read-state.js';
import { StreamedItems } from './streamed-items.js';

/** The items of one list, as they are read. It can be iterated once. */
export interface XmlItems<Item, Root> extends AsyncIterable<Item> {
  /** The root object, with its other fields as far as the end tag of the last item. The list itself stays empty. */
  readonly root: Root;
}

type ItemsOf<Value> = Extract<Value, readonly unknown[]>[number];
type ListKey<T> = { [Key in keyof T & string]: [ItemsOf<T[Key]>] extends [never] ? never : Key }[keyof T & string];
type Inside<Value> = [ItemsOf<Value>] extends [never] ? NonNullable<Value> : NonNullable<ItemsOf<Value>>;

/** The type of the items of the list at `'items'` or `'channel.items'`. */
export type ItemAt<T, Route> = Route extends keyof T
  ? ItemsOf<T[Route]>
  : Route extends `${infer Key extends keyof T & string}.${infer Rest}`
    ? ItemAt<Inside<T[Key]>, Rest>
    : never;

type RouteOf<T> = T extends unknown ? ListKey<T> | `${keyof T & string}.${string}` : never;
type ItemsAt<T, Route> = T extends unknown ? ItemAt<T, Route> : never;

/**
 * Reads the items of one list field, in the first of several classes whose root element the document has. A class
 * without that field gives no items. `root` is `undefined` until the root element has been read.
 */
export function unmarshalEach<
  const Types extends readonly Bindable[],
  const Route extends RouteOf<InstanceOf<Types[number]>>,
>(
  types: Types,
  field: Route,
  source: XmlSource,
  options?: UnmarshalOptions,
): XmlItems<ItemsAt<InstanceOf<Types[number]>, Route>, InstanceOf<Types[number]> | undefined>;
/**
 * Reads the items of one list field one by one, and keeps none, so a document of any size fits in memory. The source
 * is read no faster than they are taken, and leaving the loop releases it. A list in a nested object is
 * `'channel.items'`.
 *
 * ```ts
 * for await (const entry of unmarshalEach(Feed, 'entries', await fetch(url))) console.log(entry.title);
 * ```
 */
export function unmarshalEach<T extends object, const Route extends ListKey<T> | `${keyof T & string}.${string}`>(
  type: Bindable<T>,
  field: Route,
  source: XmlSource,
  options?: UnmarshalOptions,
): XmlItems<ItemAt<T, Route>, T>;
export function unmarshalEach(
  type: Bindable | readonly Bindable[],
  field: string,
  source: XmlSource,
  options: UnmarshalOptions = {},
): XmlItems<unknown, unknown> {
  const reader = documentReader(type, options);
  const state = new ReadState(options, { keys: String(field).split('.'), queue: [] });
  const plans = reader.classes.map(({ plan }) => planOf(substitute(plan.binding, state.subclasses ?? []), plan.scope));
  const owners = plans.filter(({ fields }) => fields.some(({ key }) => key === state.stream?.keys[0]));
  for (const plan of owners.length > 0 ? owners : plans) checkRoute(plan, state);
  if (!Array.isArray(type) && plans[0].create === undefined) state.root = construct(plans[0].binding);
  let isTaken = false;
  return {
    get root() {
      return state.root;
    },
    [Symbol.asyncIterator]() {
      if (isTaken) throw new XmlError('invalid-argument', 'The items of unmarshalEach can be iterated only once.');
      isTaken = true;
      return new StreamedItems(state, () => reader.parser.open(source, state, reader.parseOptions(state)));
    },
  };
}

function checkRoute(root: ClassPlan, { stream, subclasses = [] }: ReadState): void {
  let plan = root;
  stream?.keys.forEach((key, index, keys) => {
    const isLast = index === keys.length - 1;
    const fits = ({ shape, cases }: Field): boolean =>
      isLast ? shape === 'list' : shape !== 'map' && cases.length === 1 && cases[0].kind === 'object';
    const field = plan.fields.find((each) => each.key === key && fits(each));
    if (field === undefined) {
      const known = plan.fields.filter(fits).map((each) => `'${each.key}'`);
      const reason = `${plan.binding.name} has no ${isLast ? 'list' : 'object'} field '${key}'.`;
      throw new XmlError('invalid-argument', known.length > 0 ? `${reason} It has ${known.join(', ')}.` : reason);
    }
    const [next] = field.cases;
    if (!isLast && next.kind === 'object') plan = planOf(substitute(next.binding, subclasses), field.scope);
  });
}
