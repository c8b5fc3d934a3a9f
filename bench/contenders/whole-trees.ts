// The peers of generated classes. Each makes only its own tree of strings: it converts and checks nothing.
import { rewriting, sampleOf } from '../documents/schemas.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';

type TNode = string | { tagName: string; children: TNode[] };

const FAST_XML = { ignoreAttributes: false, attributeNamePrefix: '@', textNodeName: '#', parseTagValue: false };

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

const countNodes = (nodes: readonly TNode[]): number =>
  sum(
    nodes.map((node) => (typeof node === 'string' ? 0 : Number(node.tagName[0] !== '?') + countNodes(node.children))),
  );

function countKeys(tree: unknown): number {
  if (typeof tree !== 'object' || tree === null) return 0;
  const children = Object.entries(tree).flatMap(([key, value]) => (/^[@#?]/.test(key) ? [] : value));
  return children.length + sum(children.map(countKeys));
}

async function fastXmlTree(job: string): Promise<object> {
  const { XMLParser } = await import('fast-xml-parser');
  return new XMLParser(FAST_XML).parse(decode(sampleOf(job)));
}

export async function txmlReading(job: string): Promise<Task> {
  // txml's own typings do not resolve under NodeNext.
  const { parse } = (await import('txml')) as unknown as { parse(xml: string, options: object): TNode[] };
  const bytes = sampleOf(job);
  const options = { decodeEntities: true, selfClosingTags: [] };
  return {
    run: () => parse(decode(bytes), options),
    values: (nodes: TNode[]) => [countNodes(nodes)],
    size: bytes.length,
  };
}

export async function fastXmlReading(job: string): Promise<Task> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser(FAST_XML);
  const bytes = sampleOf(job);
  return { run: () => parser.parse(decode(bytes)), values: (tree) => [countKeys(tree)], size: bytes.length };
}

/** A yardstick: the same tree arriving as JSON, with no indentation. It is credited with the bytes of the XML. */
export async function jsonReading(job: string): Promise<Task> {
  const bytes = Buffer.from(JSON.stringify(await fastXmlTree(job)));
  return { run: () => JSON.parse(decode(bytes)), values: (tree) => [countKeys(tree)], size: sampleOf(job).length };
}

export async function fastXmlWriting(job: string): Promise<Task> {
  const { default: XMLBuilder } = await import('fast-xml-builder');
  const builder = new XMLBuilder({ ...FAST_XML, suppressBooleanAttributes: false });
  const tree = await fastXmlTree(job);
  return rewriting(job, () => builder.build(tree));
}
