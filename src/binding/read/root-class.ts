import { type Rule, tagRule, type XmlContext, XmlError } from '../../engine/index.js';
import { matchesExactly, resolveName } from '../../engine/internal.js';
import type { Binding } from '../model/binding.js';
import { type ClassPlan, planOf } from '../plan/class-plan.js';
import { type Root, rootOf } from '../plan/root.js';
import type { Scope } from '../plan/scope.js';
import { ClassChooser } from './class-chooser.js';
import { readerOf } from './class-reader.js';
import type { ReadState } from './read-state.js';

/** A class that a whole document can be read into. */
export class RootClass {
  readonly plan: ClassPlan;
  readonly root: Root | undefined;
  private readonly chooser: ClassChooser;

  /** `scope` is what the options of the call say. */
  constructor(binding: Binding, scope: Scope) {
    const matching = scope.matching ?? binding.declarerOf('matching')?.declared.options.matching;
    this.plan = planOf(binding, { ...scope, matching });
    this.root = rootOf(this.plan);
    this.chooser = new ClassChooser(readerOf, binding, this.plan.scope, undefined);
  }

  /** The rule that opens the class at its root element, unless an earlier class has taken that. */
  rootRule(): Rule<ReadState> {
    const { name } = this.plan.binding;
    if (this.root === undefined) {
      const advice = `Add @XmlRoot('name') to the class, or @XmlRoot('*') to accept any.`;
      throw new XmlError('invalid-model', `${name} does not say which root element it is read from. ${advice}`);
    }
    const { path, scope } = this.root;
    const names = path.branches.map(({ steps }) => resolveName(steps[0].name, 'element', path.text, scope));
    const handler = (isStart: boolean, context: XmlContext<ReadState>): void => {
      if (!isStart || context.user.context !== undefined) return;
      // The rules of all classes match loosely if those of one do.
      const { name, namespace } = context.document.current;
      if (scope.matching === 'loose' || names.some((each) => matchesExactly(each, name, namespace))) this.open(context);
    };
    const absolute = path.branches.map(({ elementPath }) => `/${elementPath}`).join('|');
    return tagRule(absolute, handler, { xmlns: scope.xmlns ?? '', prefixes: scope.prefixes, label: name });
  }

  open(context: XmlContext<ReadState>): void {
    const state = context.user;
    state.context = context;
    this.chooser.choose(state, context).openRoot(context, state);
  }
}
