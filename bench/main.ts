import { Command } from 'commander';
import { hasCorpus } from './documents/documents.js';
import { publish } from './harness/publish.js';
import { raceSuite } from './harness/race.js';
import { describeMachine, printReport } from './harness/report.js';
import type { Report, Settings, Suite } from './harness/suite.js';
import { codegen } from './suites/codegen.js';
import { faulty, linear, scaling } from './suites/growth.js';
import { largeValues, limits } from './suites/limits.js';
import { huge, memory, skipping } from './suites/memory.js';
import { RACES } from './suites/races.js';
import { startup } from './suites/startup.js';
import { track } from './suites/track.js';
import { workers } from './suites/workers.js';

const SUITES: readonly Suite[] = [
  ...RACES.map(raceSuite),
  startup,
  scaling,
  skipping,
  workers,
  track,
  memory,
  huge,
  limits,
  linear,
  faulty,
  largeValues,
  codegen,
];

const list = (text: string): string[] => text.split(',');
const command = new Command('npm run bench --')
  .description('Measures the build in dist, or the one in $XMLBIND_DIST.')
  .argument('[suites...]', 'default: all but those marked *')
  .option('--quick', 'short rounds and small inputs, for a rough figure')
  .option('--only <contenders>', 'only these contenders, such as xmlbind,saxes', list)
  .option('--jobs <jobs>', 'only these jobs, such as twitter,freight', list)
  .option('--profile <file>', 'write a CPU profile of one contender on one job, once it is warm')
  .option('--legacy', 'compile the models with experimentalDecorators')
  .option('--write', 'put the figures and the chart into docs/performance.md')
  .addHelpText(
    'after',
    `\nSuites:\n${SUITES.map((s) => `  ${(s.name + (s.optional ? '*' : '')).padEnd(12)}${s.title}`).join('\n')}`,
  )
  .parse();

const settings = command.opts<Settings>();
const chosen = command.args.map(
  (name) => SUITES.find((suite) => suite.name === name) ?? command.error(`There is no suite "${name}". Try --help.`),
);
if (settings.profile && (chosen.length !== 1 || settings.only?.length !== 1 || settings.jobs?.length !== 1)) {
  command.error('--profile needs one suite, contender and job: binding --only xmlbind --jobs twitter');
}
if (settings.write && (settings.quick || settings.only || settings.jobs || settings.legacy || !hasCorpus)) {
  command.error('--write takes whole suites, run at full length on the corpus, with standard decorators.');
}

console.log(describeMachine());
if (!hasCorpus) console.log('There is no ../shared/corpus, so generated documents of the same shapes stand in for it.');

const reports = new Map<Suite, Report>();
for (const suite of chosen.length > 0 ? chosen : SUITES.filter(({ optional }) => !optional)) {
  console.log(`\n== ${suite.name}: ${suite.title}`);
  try {
    const report = await suite.run(settings);
    printReport(report);
    reports.set(suite, report);
  } catch (error) {
    console.error(`FAILED: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
if (settings.write) publish(reports);
