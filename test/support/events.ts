import { RuleSet, restRule, tagRule, XmlError, XmlParser } from 'xmlbind/engine';

const expanded = ({ namespace, localName }) => (namespace ? `[${namespace}]${localName}` : localName);

const content = new RuleSet([
  tagRule('.', (isStart, context) => {
    const attributes = context.attributes.map((attribute) => [expanded(attribute), attribute.value]);
    context.user.push(isStart ? ['start', expanded(context), attributes] : ['end']);
  }),
  restRule('.', {
    element: (context) => context.enter(content, context.user),
    text: (text, { user }) => user.push(['text', text]),
    comment: (text, { user }) => user.push(['comment', text]),
    instruction: (target, data, { user }) => user.push(['instruction', target, data]),
  }),
]);

/** A parser that lists all that the root element holds in its user object, an array. */
export const eventParser = new XmlParser([
  tagRule('/*', (isStart, context) => isStart && context.enter(content, context.user)),
]);

export function eventsOf(input, options) {
  const events = [];
  eventParser.parse(input, events, options);
  return events;
}

/** The events and warnings, or the error, of reading an input or an array of chunks. Only an XmlError may be thrown. */
export async function outcomeOf(source, options = {}) {
  const events = [];
  const warnings = [];
  const onWarning = ({ code, line, column }) => warnings.push(`${line}:${column} ${code}`);
  try {
    await eventParser.parseStream(source, events, { ...options, onWarning });
    return { events, warnings: warnings.sort() };
  } catch (error) {
    if (!(error instanceof XmlError) || error.code === 'handler-failed') throw error.cause ?? error;
    return { error: error.code, line: error.line, column: error.column };
  }
}

/** Cuts bytes or a string into chunks, taking the sizes in turn. */
export function cut(data, ...sizes) {
  const chunks = [];
  for (let at = 0, turn = 0; at < data.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    chunks.push(data.slice(at, end));
    at = end;
  }
  return chunks;
}

export const bytesOf = (text) => new TextEncoder().encode(text);
