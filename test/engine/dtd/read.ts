import { tagRule, textRule, XmlParser } from 'xmlbind/engine';
import { errorOf } from '../../support/errors.js';

export const withSubset = (subset, root = '<r/>') => `<!DOCTYPE r [${subset}]>${root}`;

/** What a document reports, as compact markup with nothing escaped: `<r a="1">text</r>`. */
export function read(xml, options = {}) {
  let events = '';
  const tags = tagRule('//*', (isStart, { name, attributes }) => {
    events += isStart ? `<${name}${attributes.map((a) => ` ${a.name}="${a.value}"`).join('')}>` : `</${name}>`;
  });
  const texts = textRule('//*', (text) => {
    events += text;
  });
  new XmlParser([tags, texts], { mode: 'strict', ...options }).parse(xml);
  return events;
}

export const refusal = (xml, options = {}) => errorOf(() => read(xml, options));

/** Reads a document and wants none of its values. */
export function skim(xml, options = {}) {
  let roots = 0;
  new XmlParser([tagRule('/*', (isStart) => void (isStart && roots++))], { mode: 'strict', ...options }).parse(xml);
  return roots;
}

export function recover(xml, options = {}) {
  const warnings = [];
  const events = read(xml, { ...options, mode: 'recover', onWarning: (warning) => warnings.push(warning) });
  return { events, codes: warnings.map(({ code }) => code) };
}
