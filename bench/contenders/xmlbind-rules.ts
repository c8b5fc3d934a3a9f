import { strictEqual } from 'node:assert';
import { attributeRule, textRule, XmlParser } from 'xmlbind/engine';
import { documentOf, hasCorpus } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { PREFIXES, RULE_JOBS } from './rule-jobs.js';

type Values = (string | undefined)[];

export function prepare(job: string): Task {
  const { path, texts, attribute, calls } = RULE_JOBS[job];
  const at = (child?: string): string => `/${path.join('/')}${child ? `/${child}` : ''}`;
  const rules = texts.map((child) => textRule<Values>(at(child), (text, { user }) => user.push(text)));
  if (attribute) {
    rules.push(attributeRule<Values>(at(attribute.child), [attribute.name], (_, value, { user }) => user.push(value)));
  }
  const parser = new XmlParser(rules, { prefixes: PREFIXES });
  const bytes = documentOf(job);
  const run = (): Values => {
    const values: Values = [];
    parser.parse(bytes, values);
    return values;
  };
  if (hasCorpus) strictEqual(run().length, calls);
  return { run };
}
