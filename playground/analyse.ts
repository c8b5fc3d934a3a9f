import { buildModel, Observer, render } from '../src/codegen/internal.js';
import { type XmlMode, type XmlNamespaces, XmlParser, type XmlWarning } from '../src/engine/index.js';
import { unmarshal } from '../src/index.js';
import {
  matchRules,
  type NamespaceFix,
  NamespaceMiss,
  type PathRow,
  PathSurvey,
  pathRows,
  rootDecorator,
} from '../src/survey/internal.js';
import { bindModel } from './bind-model.js';
import { showValue } from './show-value.js';

/** More rows than this would slow the page, and nobody would read them. */
const MOST_ROWS = 1000;

/** The first rows of a list that may be longer. */
export class Rows<Row> {
  readonly shown: Row[] = [];
  count = 0;

  add(make: () => Row): void {
    if (this.count++ < MOST_ROWS) this.shown.push(make());
  }
}

/** What a document holds. */
export interface Analysis {
  readonly paths: readonly PathRow[];
  readonly hasMorePaths: boolean;
  /** What the paths' names mean, and the decorator that says so. */
  readonly namespaces: XmlNamespaces;
  readonly rootDecorator: string;
  readonly files: ReadonlyMap<string, string>;
  /** What the classes read from the document, as text. */
  showObjects(): string;
  readonly warnings: Rows<XmlWarning>;
}

/** A run of text or an attribute's value, and where it is. */
export interface Match {
  readonly value: string;
  readonly element: string;
  readonly line: number;
  readonly column: number;
}

/** What `xmlbind paths` and `xmlbind infer` give. Throws the document's XmlError. */
export function analyse(xml: string, mode: XmlMode): Analysis {
  const survey = new PathSurvey({}, MOST_ROWS);
  const observer = new Observer();
  const warnings = new Rows<XmlWarning>();
  const onWarning = (warning: XmlWarning): void => warnings.add(() => warning);
  new XmlParser([survey.rule, ...observer.rules], { mode, onWarning }).parse(xml);
  const { namespaces, root = '' } = survey;
  const model = buildModel(observer.groups);
  return {
    paths: [...pathRows(survey)],
    hasMorePaths: survey.omitted > 0,
    namespaces,
    rootDecorator: rootDecorator(root, namespaces),
    files: render(model),
    showObjects: () => showValue(unmarshal(bindModel(model), xml, { mode })),
    warnings,
  };
}

/** What `xmlbind extract` gives, and what would match if only a namespace is amiss. Throws the path's XmlError. */
export function findMatches(
  xml: string,
  path: string,
  options: XmlNamespaces & { readonly mode: XmlMode },
): { matches: Rows<Match>; fix: NamespaceFix | undefined } {
  const matches = new Rows<Match>();
  const rules = matchRules(path, options, (value, context) =>
    matches.add(() => ({ value, element: context.path, line: context.line, column: context.column })),
  );
  const miss = new NamespaceMiss(path, options);
  new XmlParser([...rules, ...miss.rules], options).parse(xml);
  return { matches, fix: miss.fix };
}
