import { NamePool, pascalCase, RESERVED_IDENTIFIERS } from '../codegen/internal.js';
import type { PathNode, PathSurvey } from './path-survey.js';
import { stringLiteral } from './spelling.js';

/** One distinct path of a document. */
export interface PathRow {
  /** Absolute, as `extract` and rules take it. */
  readonly path: string;
  readonly count: number;
  readonly sample: string | undefined;
  /** What binds it, in the class of the nearest element above it that repeats, or of the root. `''` for a wrapper and for markup in prose. */
  readonly decorator: string;
  /** How many classes it lies in. */
  readonly level: number;
}

/** A node, and where it lies in the document and in its class. */
interface Visit {
  readonly node: PathNode;
  readonly step: string;
  readonly path: string;
  readonly relative: string;
  /** The element of its class. */
  readonly owner: PathNode | undefined;
  readonly level: number;
  /** Whether it is part of the inner XML of an element above it. */
  readonly isMarkup: boolean;
}

/** Each path after its parent's, attributes first. */
export function* pathRows({ top }: PathSurvey): Generator<PathRow> {
  const classNames = new NamePool(RESERVED_IDENTIFIERS);
  const waiting: Visit[] = [...(top.below ?? [])].map(([step, node]) => {
    return { node, step, path: `/${step}`, relative: step, owner: undefined, level: 0, isMarkup: false };
  });
  for (let visit = waiting.pop(); visit !== undefined; visit = waiting.pop()) {
    const { node, path, level } = visit;
    const steps = [...(node.below ?? [])].sort(([a], [b]) => Number(b[0] === '@') - Number(a[0] === '@'));
    const hasFields = node.isProse ? steps[0]?.[0][0] === '@' : steps.length > 0;
    const isClass = !visit.isMarkup && (visit.owner === undefined || (node.repeats && hasFields));
    const decorator = visit.isMarkup ? '' : isClass ? classDecorator(visit, classNames) : valueDecorator(visit);
    yield { path, count: node.count, sample: node.sample, decorator, level };
    const inside = isClass ? { owner: node, level: level + 1 } : { owner: visit.owner, level };
    for (const [step, below] of steps.reverse()) {
      const relative = isClass ? step : `${visit.relative}/${step}`;
      const isMarkup = visit.isMarkup || (node.isProse && step[0] !== '@');
      waiting.push({ node: below, step, path: `${path}/${step}`, relative, isMarkup, ...inside });
    }
  }
}

function classDecorator({ node, step, path, relative, owner }: Visit, classNames: NamePool): string {
  const nameOf = (written = ''): string => pascalCase(written.replace(/^.*[:\]]/, ''));
  const name = nameOf(step);
  const outer = nameOf(
    path
      .slice(0, -step.length - 1)
      .split('/')
      .at(-1),
  );
  const taken = classNames.take(owner ? [name, outer + name] : [name, `${name}Root`]);
  const literal = stringLiteral(relative);
  const options = optionsText([node.isNillable && node.sample === undefined && 'nillable: true']);
  const decorator = owner ? `@XmlTag(${literal}, () => [${taken}]${options})` : `@XmlRoot(${literal})`;
  return node.sample === undefined ? decorator : `${decorator}, and in it @XmlPath('.', String${textOptions(node)})`;
}

function valueDecorator({ node, step, relative, owner }: Visit): string {
  if (node.sample === undefined && node.below !== undefined) return '';
  const isOptional = !node.repeats && node.count < (owner?.count ?? 0);
  const type = (node.repeats ? '[String]' : 'String') + textOptions(node, isOptional);
  return `@${step[0] === '@' ? 'XmlAttr' : 'XmlPath'}(${stringLiteral(relative.replace(/^@/, ''))}, ${type})`;
}

function textOptions({ isNillable, isProse }: PathNode, isOptional = false): string {
  return optionsText([isOptional && 'optional: true', isNillable && 'nillable: true', isProse && "content: 'inner'"]);
}

function optionsText(options: readonly (string | false)[]): string {
  return options.some(Boolean) ? `, { ${options.filter(Boolean).join(', ')} }` : '';
}
