import { hasJaxb } from '../contenders/jaxb.js';
import { RULE_JOBS } from '../contenders/rule-jobs.js';
import { SCHEMA_JOBS } from '../documents/schemas.js';
import type { Contender, Race, Task } from '../harness/contest.js';
import { atLeast, atMost } from '../harness/suite.js';

type Prepare = (job: string) => Task | Promise<Task>;

/** A contender that is one export of a module. */
function from<Name extends string = 'prepare'>(
  load: () => Promise<Record<NoInfer<Name>, Prepare>>,
  name = 'prepare' as Name,
): Contender {
  return { prepare: async (job) => (await load())[name](job) };
}

const binding = () => import('../contenders/xmlbind-binding.js');
const feeds = () => import('../contenders/feeds.js');
const classes = () => import('../contenders/generated-classes.js');
const trees = () => import('../contenders/whole-trees.js');
const validation = () => import('../contenders/validation.js');
const soap = () => import('../contenders/soap.js');
const xmlbind = from(binding);
const saxes = from(() => import('../contenders/saxes-binding.js'));

const BINDING_JOBS = ['twitter', 'techcrunch', 'samsung', 'bugzilla', 'freight'];
const PEERS = {
  saxes,
  camaro: { ...from(() => import('../contenders/camaro.js')), dropsBlanks: true },
  txml: from(() => import('../contenders/txml.js')),
  'fast-xml-parser': from(() => import('../contenders/fast-xml-parser.js')),
  xml2js: from(() => import('../contenders/xml2js.js')),
};

export const RACES: readonly Race[] = [
  {
    name: 'binding',
    title: 'From bytes to class instances',
    jobs: BINDING_JOBS,
    contenders: {
      xmlbind,
      ...PEERS,
      json: from(() => import('../contenders/json.js')),
      'vector-pass': { ...from(() => import('../contenders/vector-pass.js')), valueless: true },
    },
    baseline: 'saxes',
    checks: ({ mean, least }) => [
      ...atLeast('Against saxes, as a geometric mean', mean('xmlbind', 'saxes'), 7),
      ...atLeast('Against every peer on every job', least('xmlbind', ...Object.keys(PEERS)), 1),
    ],
  },
  {
    name: 'generated',
    title: 'Whole real documents, from bytes to generated classes',
    jobs: SCHEMA_JOBS,
    contenders: {
      xmlbind: from(classes, 'reading'),
      txml: from(trees, 'txmlReading'),
      'fast-xml-parser': from(trees, 'fastXmlReading'),
      json: from(trees, 'jsonReading'),
      ...(hasJaxb && { jaxb: from(() => import('../contenders/jaxb.js')) }),
    },
    baseline: 'txml',
    isBrief: true,
    checks: ({ mean, least }) => [
      ...atLeast('Against txml, as a geometric mean', mean('xmlbind', 'txml'), 0.8),
      ...atLeast('Against fast-xml-parser on every job', least('xmlbind', 'fast-xml-parser'), 1),
      ...atLeast('Against JAXB on every job', least('xmlbind', 'jaxb'), 1),
    ],
  },
  {
    name: 'rewriting',
    title: 'The same documents, from generated classes to a string',
    jobs: SCHEMA_JOBS,
    contenders: {
      'new-objects': from(classes, 'writingNew'),
      'read-objects': from(classes, 'writingRead'),
      exact: from(classes, 'writingExact'),
      'fast-xml-builder': from(trees, 'fastXmlWriting'),
    },
    baseline: 'fast-xml-builder',
    isBrief: true,
    checks: ({ mean }) => [
      ...atLeast('New objects, as a geometric mean', mean('new-objects', 'fast-xml-builder'), 2),
      ...atLeast('Objects that were read, as a geometric mean', mean('read-objects', 'fast-xml-builder'), 1),
    ],
  },
  {
    name: 'validation',
    title: 'The same documents, validated against their schemas',
    jobs: SCHEMA_JOBS,
    contenders: {
      xmlbind: from(validation, 'xmlbind'),
      'libxml2-wasm': from(validation, 'libxml2'),
      'binding-alone': { ...from(classes, 'reading'), valueless: true },
      'binding-validated': from(validation, 'whileBinding'),
    },
    baseline: 'libxml2-wasm',
    isBrief: true,
    checks: ({ least }) => [
      ...atLeast('Against libxml2-wasm on every job', least('xmlbind', 'libxml2-wasm'), 1),
      ...atMost(
        'The time to validate while binding against binding alone, on every job',
        1 / least('binding-validated', 'binding-alone'),
        1.5,
        'x',
      ),
    ],
  },
  {
    name: 'rules',
    title: "Path rules on SJXP's six files",
    jobs: Object.keys(RULE_JOBS),
    contenders: {
      xmlbind: from(() => import('../contenders/xmlbind-rules.js')),
      saxes: from(() => import('../contenders/saxes-rules.js')),
    },
    baseline: 'saxes',
    checks: ({ mean }) => atLeast('Against saxes, as a geometric mean', mean('xmlbind', 'saxes'), 9),
  },
  {
    name: 'inputs',
    title: 'From a string, and from a stream of 64 KB chunks',
    jobs: BINDING_JOBS,
    contenders: { bytes: xmlbind, string: from(binding, 'fromString'), stream: from(binding, 'fromStream') },
    baseline: 'bytes',
    checks: ({ mean }) =>
      ['string', 'stream'].flatMap((form) => atLeast(`A ${form} against bytes`, mean(form, 'bytes'), 0.8)),
  },
  {
    name: 'each',
    title: 'Records one by one, against all at once',
    jobs: ['bugzilla', 'freight', 'every-value'],
    contenders: { unmarshal: xmlbind, unmarshalEach: from(binding, 'oneByOne') },
    baseline: 'unmarshal',
    checks: ({ mean }) =>
      atLeast('unmarshalEach against unmarshal, as a geometric mean', mean('unmarshalEach', 'unmarshal'), 0.8),
  },
  {
    name: 'shapes',
    title: 'Non-Latin text, many attributes, and a model that binds every value',
    jobs: ['russian', 'chinese', 'attributes', 'every-value'],
    contenders: { xmlbind, saxes },
    baseline: 'saxes',
    checks: ({ least }) => atLeast('Against saxes on every job', least('xmlbind', 'saxes'), 3.5),
  },
  {
    name: 'message',
    title: 'A 1 KB message',
    jobs: ['message'],
    contenders: { xmlbind, saxes },
    baseline: 'saxes',
    checks: ({ mean }) => atLeast('Against saxes', mean('xmlbind', 'saxes'), 3),
  },
  {
    name: 'conditions',
    title: 'With 50 other models in use, and with no WebAssembly',
    jobs: BINDING_JOBS,
    contenders: {
      xmlbind,
      'fifty-models': from(binding, 'amongFifty'),
      'no-wasm': {
        prepare(job) {
          Reflect.deleteProperty(globalThis, 'WebAssembly');
          return xmlbind.prepare(job);
        },
      },
      saxes,
    },
    baseline: 'saxes',
    checks: ({ mean }) =>
      atLeast('Without WebAssembly against saxes, as a geometric mean', mean('no-wasm', 'saxes'), 2),
  },
  {
    name: 'marshal',
    title: 'From class instances to a string',
    jobs: ['bugzilla', 'attributes', 'every-value'],
    contenders: {
      xmlbind: from(() => import('../contenders/xmlbind-marshal.js')),
      'fast-xml-builder': from(() => import('../contenders/fast-xml-builder.js')),
      xmlbuilder2: from(() => import('../contenders/xmlbuilder2.js')),
    },
    baseline: 'fast-xml-builder',
    checks: ({ mean }) =>
      atLeast(
        'Against the faster peer',
        Math.min(mean('xmlbind', 'fast-xml-builder'), mean('xmlbind', 'xmlbuilder2')),
        2,
      ),
  },
  {
    name: 'feeds',
    title: 'Real feeds, from bytes to items',
    jobs: ['feeds'],
    contenders: {
      xmlbind: from(feeds, 'xmlbind'),
      feedsmith: from(feeds, 'feedsmith'),
      'rss-parser': from(feeds, 'rssParser'),
    },
    baseline: 'feedsmith',
    warmUp: 3000,
    checks: ({ least }) => atLeast('Against the faster peer', least('xmlbind', 'feedsmith', 'rss-parser'), 4),
  },
  {
    name: 'soap',
    title: 'A SOAP call, from a reply of 5 MB to objects',
    jobs: ['parcels'],
    contenders: { xmlbind: from(soap, 'xmlbind'), soap: from(soap, 'nodeSoap') },
    baseline: 'soap',
    checks: ({ mean }) => atLeast('Against soap', mean('xmlbind', 'soap'), 8),
  },
];
