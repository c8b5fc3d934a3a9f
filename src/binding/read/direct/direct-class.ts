import { type ByteParser, type PathBranch, resolveName } from '../../../engine/internal.js';
import type { PrefixLookup } from '../../element-copier.js';
import type { Binding } from '../../model/binding.js';
import type { ClassPlan } from '../../plan/class-plan.js';
import type { Case, Field, ObjectCase } from '../../plan/field.js';
import { namespaceTest } from '../../plan/wildcard.js';
import type { Converter } from '../../types/converter.js';
import { attempt, Refusal } from '../../types/trial.js';
import { byteParser } from '../byte-values.js';
import { ClassChooser } from '../class-chooser.js';
import type { Initial, ObjectReader, ReaderLookup } from '../pending-object.js';
import type { Origin } from '../recording.js';
import { takesRest } from '../wildcard-rules.js';
import { HashedNames } from './hashed-names.js';

/** How many fields fit the bits of a small integer. */
const BITS = 30;

/** One case of one field, with all that reading it directly needs at hand. */
export class Cell {
  readonly key: string;
  readonly index: number;
  readonly isSingle: boolean;
  readonly max: number;
  readonly isId: boolean;
  /** What its values are wrapped with, for `named`. */
  readonly wrapper: string | undefined;
  readonly converter: Converter<unknown> | undefined;
  readonly parseBytes: ByteParser | undefined;
  readonly dropsBlanks: boolean;
  readonly trims: boolean;
  readonly fallback: string | undefined;
  /** For a case of objects. */
  classes: DirectClasses | undefined = undefined;
  /** For an attribute: its position among those of the class. */
  position = 0;
  /** For a wildcard. */
  takes: ((namespace: string) => boolean) | undefined = undefined;

  constructor(readonly origin: Origin) {
    const { field, choice, part } = origin;
    const { options } = field;
    this.key = field.key;
    this.index = field.index;
    this.isSingle = field.shape === 'single';
    this.max = Math.min(options.max ?? 2 ** BITS - 1, this.isSingle ? 1 : 2 ** BITS - 1);
    this.isId = options.id === true;
    this.wrapper = options.named && part !== 'run' ? choice.name : undefined;
    this.converter = choice.kind === 'value' ? choice.converter : undefined;
    this.parseBytes = this.converter && !this.isId ? byteParser(this.converter) : undefined;
    this.dropsBlanks = this.converter?.text !== 'verbatim';
    this.trims = this.dropsBlanks || options.trim === true;
    this.fallback = options.default;
  }
}

/** The cells for the children and the attributes of one element: a class's own, or one that its paths go through. */
export class Members {
  readonly elements: HashedNames<Cell, Members>;
  readonly attributes: HashedNames<Cell>;
  readonly attributeCells: Cell[] = [];
  /** By position, the attributes that have a default. */
  defaults = 0;

  constructor(private readonly expected: number) {
    this.elements = new HashedNames(expected);
    this.attributes = new HashedNames(expected);
  }

  /** The members of a child. */
  inside(localName: string, namespace: string): Members {
    const entry = this.elements.need(localName, namespace);
    entry.inside ??= new Members(this.expected);
    return entry.inside;
  }

  addAttribute(cell: Cell, localName: string, namespace: string): boolean {
    cell.position = this.attributeCells.push(cell) - 1;
    if (cell.fallback !== undefined) this.defaults |= 1 << cell.position;
    return cell.position < BITS && this.attributes.setOnce(localName, namespace, cell);
  }
}

/** The fields of a class by the names that fill them. Only a class whose fields are all simple has one. */
export class DirectClass {
  readonly members: Members;
  text: Cell | undefined = undefined;
  runs: Cell | undefined = undefined;
  anyElement: Cell | undefined = undefined;
  anyAttribute: Cell | undefined = undefined;
  /** The index of each field that must have values, and how many. */
  readonly minimums: number[] = [];
  /** The fields that still need something if they get no value: an empty list, or a note of their initial value. */
  readonly unfinished: Cell[] = [];
  readonly isPreserved: boolean;
  /** These are the plan's, kept here to spare reading it for every object. */
  readonly binding: Binding;
  readonly fieldCount: number;
  readonly hasChoices: boolean;
  /** Whether the class's choices allow a set of fields, which is given as bits. */
  private readonly verdicts = new Map<number, boolean>();

  private constructor(readonly plan: ClassPlan) {
    this.members = new Members(plan.fields.length);
    this.binding = plan.binding;
    this.fieldCount = plan.fields.length;
    this.hasChoices = plan.choices.length > 0;
    this.isPreserved = plan.scope.preserve === true;
  }

  /** `undefined` if the class needs the rules. */
  static of(plan: ClassPlan, initial: readonly Initial[], readerOf: ReaderLookup): DirectClass | undefined {
    if (!isSimpleClass(plan)) return undefined;
    const direct = new DirectClass(plan);
    const fits = plan.fields.every((field) => direct.addField(field, initial[field.index], readerOf));
    const hasChildren =
      direct.members.elements.size > 0 || direct.anyElement !== undefined || direct.runs !== undefined;
    return fits && !(direct.text !== undefined && hasChildren) ? direct : undefined;
  }

  /** Whether the fields that have values, as bits, satisfy the class's choices. */
  allows(present: number): boolean {
    let verdict = this.verdicts.get(present);
    if (verdict === undefined) {
      const { fields, choices } = this.plan;
      const object = Object.fromEntries(fields.map(({ key, index }) => [key, (present >> index) & 1 || undefined]));
      verdict = choices.every((check) => !(attempt(() => check(object)) instanceof Refusal));
      if (this.verdicts.size < 1000) this.verdicts.set(present, verdict);
    }
    return verdict;
  }

  private addField(field: Field, initial: Initial, readerOf: ReaderLookup): boolean {
    const { shape, options, cases, index } = field;
    const hasInitial = initial === 'value';
    if (!isSimpleField(field) || (hasInitial && this.plan.choices.length > 0)) return false;
    const isNeeded = !options.optional && (initial === 'nothing' || options.required === true);
    const min = shape === 'single' ? Number(isNeeded) : (options.min ?? 0);
    if (min > 0) this.minimums.push(index, min);
    else if (shape === 'list' && options.required) return false;
    else if (hasInitial ? this.isPreserved : shape === 'list' && initial === 'nothing')
      this.unfinished.push(new Cell({ field, choice: cases[0], part: 'content' }));
    if (options.mixed && !this.setOnce('runs', new Cell({ field, choice: cases[0], part: 'run' }))) return false;
    return cases.every((choice) =>
      choice.path.branches.every((branch) => this.addCase(field, choice, branch, readerOf)),
    );
  }

  private addCase(field: Field, choice: Case, branch: PathBranch, readerOf: ReaderLookup): boolean {
    const { steps, attribute } = branch;
    if (steps.some(({ anyDepth, allTests }) => anyDepth || allTests.length > 0)) return false;
    const between = attribute ? steps : steps.slice(0, -1);
    if (between.length > 0 && (this.isPreserved || field.options.mixed || takesRest(choice))) return false;
    const cell = new Cell({ field, choice, part: 'content' });
    if (takesRest(choice)) {
      cell.takes = namespaceTest(field, choice, branch);
      return this.setOnce(attribute ? 'anyAttribute' : 'anyElement', cell);
    }
    if (choice.kind === 'value' && !isPure(choice.converter)) return false;
    const last = attribute ?? steps.at(-1)?.name;
    if (last === undefined) return cell.isSingle && this.setOnce('text', cell);
    let { members } = this;
    for (const { name } of between) {
      const { localName, namespace } = resolveName(name, 'element', choice.path.text, field.scope);
      if (localName === undefined || namespace === undefined) return false;
      members = members.inside(localName, namespace);
    }
    const { localName, namespace } = resolveName(
      last,
      attribute ? 'attribute' : 'element',
      choice.path.text,
      field.scope,
    );
    if (localName === undefined || namespace === undefined) return false;
    if (attribute)
      return members.addAttribute(new Cell({ field, choice, part: { localName, namespace } }), localName, namespace);
    if (choice.kind === 'object') cell.classes = new DirectClasses(field, choice, readerOf);
    return members.elements.setOnce(localName, namespace, cell);
  }

  private setOnce(key: 'text' | 'runs' | 'anyElement' | 'anyAttribute', cell: Cell): boolean {
    if (this[key] !== undefined) return false;
    this[key] = cell;
    return true;
  }
}

const directClasses = /* @__PURE__ */ new WeakMap<ObjectReader, DirectClass | undefined>();

/** Finds the class of each object in one case of a field. */
export class DirectClasses {
  private readonly chooser: ClassChooser;
  private untyped: DirectClass | undefined = undefined;

  constructor(
    { scope, label }: Field,
    { binding }: ObjectCase,
    private readonly readerOf: ReaderLookup,
  ) {
    this.chooser = new ClassChooser(readerOf, binding, scope, label);
  }

  /** The class for an `xsi:type`. The rules make the first instance of each, which shows its initial values. */
  find(type: string | undefined, scope: PrefixLookup): DirectClass | undefined {
    if (type === undefined && this.untyped !== undefined) return this.untyped;
    const reader = this.chooser.find(type, scope);
    if (reader?.initial === undefined) return undefined;
    if (!directClasses.has(reader))
      directClasses.set(reader, DirectClass.of(reader.plan, reader.initial, this.readerOf));
    if (type === undefined) this.untyped = directClasses.get(reader);
    return directClasses.get(reader);
  }
}

/** Hooks, factories and setters may throw, and their errors need the location that only the rules have. */
function isSimpleClass({ scope, create, afterRead, choices, fields, binding }: ClassPlan): boolean {
  const { prototype } = binding.type as { prototype: object };
  if (scope.namespaces === false || scope.matching === 'loose' || create || afterRead.length > 0) return false;
  return (choices.length === 0 || fields.length <= BITS) && !fields.some(({ key }) => key in prototype);
}

function isSimpleField({ shape, options, path, isGroup, absent }: Field): boolean {
  const { by, content = 'own' } = options;
  if (options.positional) return false;
  const isRanked = shape === 'single' && path.branches.length > 1;
  return shape !== 'map' && !isGroup && !isRanked && absent === undefined && by === undefined && content === 'own';
}

/** Whether a converter is one of ours and has no effect but its result, so that it may be given a text twice. */
function isPure({ name = '', derivation }: Converter<unknown>): boolean {
  if (derivation === undefined) return /^(xs:\w+|String|Number|Boolean|Date|BigInt)$/.test(name);
  const { base, facets, item, members, values } = derivation;
  const parts = members ?? [item ?? (facets && base)];
  return values !== undefined || parts.every((part) => part !== undefined && isPure(part));
}
