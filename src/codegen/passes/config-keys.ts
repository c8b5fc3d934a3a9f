import { quote, similarName } from '../../engine/internal.js';
import type { Config } from '../config.js';
import { groupBy } from '../graph.js';
import type { Declaration, FieldModel } from '../model.js';
import { allFieldsOf } from '../model-queries.js';
import type { Namespaces } from './name-namespaces.js';

/** What a key of the configuration can stand for. */
export type ConfigTarget = Declaration | FieldModel;

/**
 * Finds what the configuration's keys name. A declaration goes by its default identifier, or by its path in the
 * schema, such as `Order/line`, which no other change to the schema shifts. A field goes by its class's key, a dot
 * and its default key.
 */
export class ConfigKeys {
  private readonly byIdentifier: Map<string, ConfigTarget>;
  private readonly byPath: Map<string, [string, ConfigTarget][]>;

  constructor(
    declarations: readonly Declaration[],
    { prefixes }: Namespaces,
    private readonly config: Config,
  ) {
    this.byIdentifier = new Map(declarations.flatMap((each) => entriesOf(each.identifier as string, each)));
    const paths = declarations
      .filter(({ kind }) => kind !== 'choice')
      .flatMap((each) => {
        const [path, prefix] = [pathOf(each), prefixes.get(each.namespace)];
        return [path, ...(prefix ? [`${prefix}:${path}`] : [])].flatMap((key) => entriesOf(key, each));
      });
    this.byPath = groupBy(paths, ([key]) => key);
  }

  /** The one thing that a key names. */
  find(key: string): ConfigTarget {
    const named = this.byIdentifier.get(key);
    if (named) return named;
    const found = this.byPath.get(key) ?? [];
    if (found.length === 1) return found[0][1];
    const reason =
      found.length > 1
        ? `Several things in the schema are called ${quote(key, 200)}. Put a prefix in front, or use the generated name.`
        : `No class, type or field is called ${quote(key, 200)}. ${this.adviceFor(key)}`;
    return this.config.refuse(reason);
  }

  private adviceFor(key: string): string {
    const [owner, ...field] = key.split('.');
    const original = [...this.config.names].find(([, name]) => name === owner)?.[0];
    const meant = [original, ...field].join('.');
    if (original && (this.byIdentifier.has(meant) || this.byPath.has(meant)))
      return `A key has the name from before the renaming. Did you mean "${meant}"?`;
    const known = [...this.byIdentifier.keys(), ...this.byPath.keys()];
    const near = similarName(key, known);
    return near ? `Did you mean "${near}"?` : 'Use a name that the code has without the configuration.';
  }
}

function entriesOf(key: string, declaration: Declaration): [string, ConfigTarget][] {
  const fields = declaration.kind === 'class' ? allFieldsOf(declaration) : [];
  return [[key, declaration], ...fields.map((field): [string, ConfigTarget] => [`${key}.${field.key}`, field])];
}

function pathOf(declaration: Declaration): string {
  const name = (declaration.kind === 'class' && declaration.typeName?.localName) || declaration.hint;
  return declaration.owner ? `${pathOf(declaration.owner)}/${name}` : name;
}
