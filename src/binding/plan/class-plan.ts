import { checkChoice } from '../../engine/internal.js';
import type { Binding, FieldDeclaration } from '../model/binding.js';
import type { HookContext, XmlTypeOptions } from '../model/options.js';
import { checkDeclaration, checkField, uniformOptions } from './check-field.js';
import { type ChoiceCheck, choiceCheck } from './choices.js';
import { construct } from './construct.js';
import type { Case, Field, Instance } from './field.js';
import { casePath, fieldPath } from './field-paths.js';
import { fieldTypeOf } from './field-type.js';
import { choosesByName, entryCases, MapEntry } from './map-entry.js';
import { blame, checkOptionNames, refuse } from './model-error.js';
import { nilKeyOf } from './nil-field.js';
import { type Scope, scopeInside, scopeOfDeclarer } from './scope.js';

import { isAbstract } from './type-names.js';

export type Hook = (object: object, context: HookContext) => void;

const CLASS_OPTIONS =
  'xmlns prefixes name abstract preserve repeated choices create construct attributes afterRead beforeWrite matching aliases';

const plans = new WeakMap<Binding, Map<string, ClassPlan>>();

/** The same by the outer scope's identity, which spares working out the scope again. */
const plansByOuter = new WeakMap<Scope, WeakMap<Binding, ClassPlan>>();

/** The plan of a class inside another's scope. The classes that it uses are planned only when they are asked for. */
export function planOf(binding: Binding, outer: Scope): ClassPlan {
  const recent = plansByOuter.get(outer)?.get(binding);
  if (recent !== undefined) return recent;
  const scope = scopeInside(binding, outer);
  const key = JSON.stringify(scope);
  const known = plans.get(binding) ?? new Map<string, ClassPlan>();
  const plan = known.get(key) ?? new ClassPlan(binding, scope);
  plans.set(binding, known.set(key, plan));
  plansByOuter.set(outer, (plansByOuter.get(outer) ?? new WeakMap()).set(binding, plan));
  return plan;
}

/** A class's binding, checked, with its inherited fields and its namespaces resolved. */
export class ClassPlan {
  readonly fields: readonly Field[];
  readonly create: XmlTypeOptions['create'];
  /** If it is set, `create` gives the plain object that the values are gathered in. */
  readonly construct: XmlTypeOptions<object>['construct'];
  readonly afterRead: readonly Hook[];
  readonly beforeWrite: readonly Hook[];
  readonly choices: readonly ChoiceCheck[];
  readonly isAbstract: boolean;
  /** The key of the field that is bound to `xsi:nil`. */
  readonly nilKey: string | undefined;
  private sample: Instance | undefined;

  constructor(
    readonly binding: Binding,
    readonly scope: Scope,
  ) {
    const declarations = new Map<string, [FieldDeclaration, Scope]>();
    for (const declarer of binding.lineage) {
      const { fields, options } = declarer.declared;
      blame(declarer.name, () => {
        checkOptionNames(options, CLASS_OPTIONS.split(' '), 'A class');
        checkChoice('repeated', options.repeated, ['ignore', 'error']);
      });
      const declaredScope = declarer === binding ? scope : scopeOfDeclarer(declarer, scope);
      for (const [key, declaration] of fields) declarations.set(key, [declaration, declaredScope]);
    }
    // A base class's factory would make the wrong class.
    const own = binding.lineage.filter(({ type }) => type === binding.type).map(({ declared }) => declared.options);
    const create = own.findLast((options) => options.create)?.create;
    this.construct = own.findLast((options) => options.construct)?.construct;
    this.create = this.construct ? () => ({}) : create;
    blame(binding.name, () => {
      if (this.construct && create)
        refuse('The options create and construct both make the instance. Give one of them.');
      const base = this.create ? undefined : binding.declarerOf('construct');
      if (base && !isAbstract(binding))
        refuse(`It extends ${base.name}, which has the option construct, so it needs its own.`);
    });
    this.isAbstract = isAbstract(binding);
    this.afterRead = binding.lineage.flatMap(({ declared }) => declared.options.afterRead ?? []);
    this.beforeWrite = binding.lineage.flatMap(({ declared }) => declared.options.beforeWrite ?? []);
    this.fields = [...declarations].map(([key, [declaration, declaredScope]], index) => {
      const label = binding.type === MapEntry ? binding.name : `${binding.name}.${key}`;
      return blame(label, () => this.planField(key, label, index, declaration, declaredScope));
    });
    const nilKey = nilKeyOf(this.fields);
    this.nilKey = nilKey;
    this.choices = binding.lineage
      .flatMap(({ declared }) => declared.options.choices ?? [])
      .map((text) => blame(binding.name, () => choiceCheck(text, this.fields, binding.name)))
      .map((check) =>
        nilKey === undefined
          ? check
          : (object, streamed) => (object as Instance)[nilKey] === true || check(object, streamed),
      );
  }

  /** What a field holds in a new instance. A class with a factory cannot be asked. */
  initialValue(key: string): unknown {
    if (this.create !== undefined) return undefined;
    this.sample ??= blame(this.binding.name, () => construct(this.binding));
    return this.sample[key];
  }

  private planField(key: string, label: string, index: number, declaration: FieldDeclaration, scope: Scope): Field {
    checkDeclaration(declaration);
    const options = uniformOptions(declaration.options);
    const path = fieldPath(declaration, scope);
    const type = fieldTypeOf(declaration, () => this.initialValue(key));
    const shape = options.key !== undefined ? 'map' : type.isList ? 'list' : 'single';
    if (shape === 'map' && !type.isList) refuse('A map is a list with a key. Put the type in brackets.');
    const isByName = choosesByName(options);
    const items = type.cases.map(
      ([name, content]): Case => ({
        ...content,
        name,
        path: isByName && name !== undefined ? casePath(path, name, scope) : path,
      }),
    );
    const cases = shape === 'map' ? entryCases(declaration, label, path, items, scope) : items;
    const isGroup = cases.some(({ kind }) => kind === 'object') && path.branches.some(({ steps }) => !steps.length);
    const [only] = cases;
    const absent =
      shape === 'single' && only.kind === 'value' && only.name === undefined ? only.converter.absent : undefined;
    const own: Field = {
      key,
      label,
      index,
      declaration,
      options,
      scope,
      path,
      shape,
      cases,
      isGroup,
      absent,
      values: undefined,
    };
    const valueShape = options.repeatedKey === 'all' ? 'list' : 'single';
    const field: Field =
      shape === 'map'
        ? {
            ...own,
            values: {
              ...own,
              options: { ...options, min: undefined, max: undefined },
              shape: valueShape,
              cases: items,
            },
          }
        : own;
    checkField(field);
    if (isGroup) this.checkGroup(field);
    return field;
  }

  private checkGroup({ shape, cases, path, scope }: Field): void {
    if (shape !== 'single' || path.branches.length > 1) refuse("An object for '.' is a single one, with one path.");
    if (planning.has(this.binding)) refuse("A class cannot hold itself at '.', which would never end.");
    planning.add(this.binding);
    try {
      // An entry's value may well hold the map again, further down.
      if (this.binding.type === MapEntry) return;
      for (const each of cases) if (each.kind === 'object') planOf(each.binding, scope);
    } finally {
      planning.delete(this.binding);
    }
  }
}

const planning = new Set<Binding>();
