import type { Rule, XmlContext } from '../../engine/index.js';
import { PathRule, type RuleAction } from '../../engine/internal.js';
import { planOf } from '../plan/class-plan.js';
import type { Field } from '../plan/field.js';
import { FieldFiller } from './field-filler.js';
import type { PendingObject, ReaderLookup } from './pending-object.js';

type Context = XmlContext<PendingObject>;

/**
 * The rules of an optional group, made rules of its owner, so that the group costs nothing until one of them matches.
 * A feed's item has many such groups and uses few. `undefined` if the group has to be opened at the start tag.
 */
export function inlineGroup(field: Field, readerOf: ReaderLookup): Rule<PendingObject>[] | undefined {
  const { options, scope, cases, index } = field;
  const [choice] = cases;
  if (!field.isGroup || !options.optional || options.nillable || scope.hasSubclasses) return undefined;
  if (choice.kind !== 'object' || choice.name !== undefined) return undefined;
  const reader = readerOf(planOf(choice.binding, scope));
  const { plan, fieldRules } = reader;
  if (plan.create || plan.scope.preserve || scope.preserve || fieldRules.some(({ kind }) => kind === 'rest'))
    return undefined;
  const filler = new FieldFiller(field, choice);

  /** The engine sets `user` anew for each handler. */
  function inGroup(context: Context): Context {
    const owner = context.user;
    owner.groups ??= [];
    owner.groups[index] ??= reader.openInline(owner, filler);
    (context as { user: PendingObject }).user = owner.groups[index].pending;
    return context;
  }

  function redirect(action: RuleAction<Context>, path: string): RuleAction<Context> {
    if (action.kind === 'rest') return action;
    if (action.kind === 'text')
      return { ...action, handler: (text: string, context: Context) => action.handler(text, inGroup(context)) };
    if (action.kind === 'tag')
      return { ...action, handler: (isStart: boolean, context: Context) => action.handler(isStart, inGroup(context)) };
    // An attribute that the owner's own element lacks is no sign of the group.
    const isSign = (value: string | undefined): boolean => value !== undefined || path !== '.' || hasDefaults;
    return { ...action, handler: (at, value, context) => isSign(value) && action.handler(at, value, inGroup(context)) };
  }

  const hasDefaults = plan.fields.some((each) => each.options.default !== undefined);
  return (fieldRules as PathRule<Context>[]).map(
    ({ path, action, options }) =>
      new PathRule(path, redirect(action, path), { ...options, readBytes: undefined, readWhole: undefined }),
  );
}
