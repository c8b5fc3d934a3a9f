import type { PathNode, PathSurvey } from './path-survey.js';
import { stringLiteral } from './spelling.js';

/** One distinct path of a document. */
export interface PathRow {
  /** Absolute, as `extract` and rules take it. */
  readonly path: string;
  readonly count: number;
  readonly sample: string | undefined;
  /** What binds it, in the class of the nearest element above it that repeats, or of the root. `''` for a wrapper. */
  readonly decorator: string;
  /** How many classes it lies in. */
  readonly level: number;
}

/** A node, and where it lies in the document and in its class. */
interface Place {
  readonly node: PathNode;
  readonly step: string;
  readonly path: string;
  readonly relative: string;
  /** The element of its class. */
  readonly owner: PathNode | undefined;
  readonly level: number;
}

/** Each path after its parent's, attributes first. */
export function* pathRows({ top }: PathSurvey): Generator<PathRow> {
  const waiting: Place[] = [...(top.below ?? [])].map(([step, node]) => {
    return { node, step, path: `/${step}`, relative: step, owner: undefined, level: 0 };
  });
  for (let place = waiting.pop(); place !== undefined; place = waiting.pop()) {
    const { node, path, level } = place;
    const isClass = place.owner === undefined || (node.repeats && node.below !== undefined);
    const decorator = isClass ? classDecorator(place) : valueDecorator(place);
    yield { path, count: node.count, sample: node.sample, decorator, level };
    const inside = isClass ? { owner: node, level: level + 1 } : { owner: place.owner, level };
    const steps = [...(node.below ?? [])].sort(([a], [b]) => Number(b[0] === '@') - Number(a[0] === '@'));
    for (const [step, below] of steps.reverse()) {
      const relative = isClass ? step : `${place.relative}/${step}`;
      waiting.push({ node: below, step, path: `${path}/${step}`, relative, ...inside });
    }
  }
}

function classDecorator({ node, step, relative, owner }: Place): string {
  const words = step.replace(/^.*[:\]]/, '').match(/[\p{L}\p{Nd}]+/gu) ?? [];
  const name = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  const path = stringLiteral(relative);
  const decorator = owner ? `@XmlTag(${path}, () => [${/^\p{L}/u.test(name) ? name : 'Item'}])` : `@XmlRoot(${path})`;
  return node.sample === undefined ? decorator : `${decorator}, and in it @XmlPath('.', String)`;
}

function valueDecorator({ node, step, relative, owner }: Place): string {
  if (node.sample === undefined && node.below !== undefined) return '';
  const type = node.repeats ? '[String]' : node.count < (owner?.count ?? 0) ? 'String, { optional: true }' : 'String';
  return `@${step[0] === '@' ? 'XmlAttr' : 'XmlPath'}(${stringLiteral(relative.replace(/^@/, ''))}, ${type})`;
}
