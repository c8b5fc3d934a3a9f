import { windows1252toString } from '@exodus/bytes/single-byte.js';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { PREFIXES, RULE_JOBS } from './rule-jobs.js';
import { feed } from './saxes-feed.js';

type Name = { readonly uri: string; readonly local: string };

function resolve(name: string): Name {
  const [first, local] = name.split(':');
  return local ? { uri: PREFIXES[first], local } : { uri: '', local: first };
}

const is = (tag: SaxesTagNS, name: Name): boolean => tag.local === name.local && tag.uri === name.uri;

export function prepare(job: string): Task {
  const { attribute } = RULE_JOBS[job];
  const path = RULE_JOBS[job].path.map(resolve);
  const texts = RULE_JOBS[job].texts.map(resolve);
  const bytes = documentOf(job);
  const isLatin1 = /iso-8859-1/i.test(bytes.toString('latin1', 0, 60));

  function run(): string[] {
    const values: string[] = [];
    const parser = new SaxesParser({ xmlns: true });
    let depth = 0;
    let matched = 0;
    let wantedDepth = -1;
    let text = '';
    const onText = (more: string): void => {
      if (depth === wantedDepth) text += more;
    };
    const endRun = (): void => {
      values.push(text);
      text = '';
    };
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('opentag', (tag) => {
      if (text !== '') endRun();
      if (depth++ !== matched) return;
      if (matched === path.length) {
        if (texts.some((name) => is(tag, name))) wantedDepth = depth;
        else if (tag.local === attribute?.child) values.push(tag.attributes[attribute.name].value);
      } else if (is(tag, path[matched]) && ++matched === path.length && attribute && !attribute.child) {
        values.push(tag.attributes[attribute.name].value);
      }
    });
    parser.on('closetag', () => {
      if (text !== '') endRun();
      if (depth === wantedDepth) wantedDepth = -1;
      if (depth-- === matched) matched--;
    });
    feed(parser, bytes, isLatin1 ? 'latin1' : 'utf8');
    return values;
  }

  // xmlbind reads this label as windows-1252, as browsers do. saxes is not charged for that.
  const mend = (value: string): string => windows1252toString(Buffer.from(value, 'latin1'));
  return { run, values: (values: string[]) => (isLatin1 ? values.map(mend) : values) };
}
