import type { XmlMatchOptions } from '../options.js';
import type { PathBranch, PathName, PathStep, PathTest } from '../paths/path.js';
import { type NamePattern, resolveName } from '../paths/resolve-name.js';
import { bitOf, foldedHash, intern } from '../syntax/fold.js';
import { type Action, Actions } from './actions.js';
import type { PathRule } from './path-rule.js';
import type { Test } from './path-test.js';
import { Edge, type RuleScope, State } from './state.js';

const ANY: NamePattern = { localName: undefined, namespace: undefined };

/** Compiles rules into a tree of states, and gives its root. */
export function buildStates(set: RuleScope, rules: readonly PathRule[], options: XmlMatchOptions): State {
  const root = new State(set, false, []);
  const edges = new Map<State, Map<string, Edge>>();
  const actions = new Map<State, Action[]>();
  rules.forEach((rule, order) => {
    const resolver = new Resolver(rule, options);
    const { action } = rule;
    const handler = (action.kind === 'rest' ? action.handlers : action.handler) as Action['handler'];
    const names = resolver.attributeNames();
    const bits = names.reduce((all, { localName }) => all | (localName ? bitOf(foldedHash(localName)) : -1), 0);
    const { readBytes } = rule.options;
    const wantsAbsent = rule.options.whenPresent !== true;
    const takesRuns = (rule.options.content ?? 'runs') === 'runs';
    rule.parsed.branches.forEach((branch: PathBranch, alternative) => {
      const state = branch.steps.reduce((from, step) => follow(from, step, resolver, edges), root);
      const added = { rule, order, alternative, handler, readBytes, names, bits, wantsAbsent, takesRuns };
      entry(actions, state, () => []).push(added);
    });
  });
  for (const [state, byStep] of edges) state.setEdges([...byStep.values()]);
  for (const [state, list] of actions) state.actions = new Actions(list, set.passive);
  return root;
}

/** The state that a step leads to, made if no earlier path took the same step. */
function follow(start: State, step: PathStep, resolver: Resolver, edges: Map<State, Map<string, Edge>>): State {
  if (step.anyDepth) start.descendants ??= new State(start.set, true, []);
  const from = step.anyDepth ? (start.descendants as State) : start;
  const { localName, namespace } = resolver.name(step.name, 'element');
  const tests = step.allTests.map((test) => resolver.test(test));
  const key = `${localName ?? '*'} ${namespace?.length ?? '*'} ${namespace}${tests.length > 0 ? JSON.stringify(tests) : ''}`;
  const byStep = entry(edges, from, () => new Map());
  const edge = entry(byStep, key, () => new Edge(localName, namespace, tests, new State(from.set, false, tests)));
  edge.rules.push(resolver.rule);
  return edge.target;
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** Resolves the names in one rule. */
class Resolver {
  private readonly options: XmlMatchOptions;

  constructor(
    readonly rule: PathRule,
    outer: XmlMatchOptions,
  ) {
    const { xmlns = outer.xmlns, prefixes } = rule.options;
    this.options = {
      namespaces: outer.namespaces,
      xmlns,
      prefixes: prefixes ? { ...outer.prefixes, ...prefixes } : outer.prefixes,
    };
  }

  name(name: PathName, kind: 'element' | 'attribute', path = this.rule.path): NamePattern {
    const { localName, namespace } = resolveName(name, kind, path, this.options);
    return { localName: localName && intern(localName), namespace: namespace && intern(namespace) };
  }

  test(test: PathTest): Test {
    const step = 'step' in test ? test.step : undefined;
    return {
      kind: test.kind,
      name: 'attribute' in test ? this.name(test.attribute, 'attribute') : step ? this.name(step.name, 'element') : ANY,
      value: 'value' in test ? test.value : '',
      position: 'position' in test ? test.position : 0,
      anyDepth: step?.anyDepth ?? false,
      tests: step?.allTests.map((inner) => this.test(inner)) ?? [],
    };
  }

  attributeNames(): NamePattern[] {
    const { action } = this.rule;
    if (action.kind !== 'attribute') return [];
    return action.names.map(({ text, branches }) => this.name(branches[0].attribute as PathName, 'attribute', text));
  }
}
