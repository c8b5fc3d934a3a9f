import { type ChildProcess, fork } from 'node:child_process';
import type { Race, Ratios } from './contest.js';
import type { Order, Ready } from './runner.js';
import { geometricMean, median } from './statistics.js';
import { figure, type Report, type Settings, type Suite, selected } from './suite.js';

const FULL = { warmUp: 700, rounds: 21, round: 80 };
const BRIEF = { warmUp: 250, rounds: 7, round: 50 };
const QUICK = { warmUp: 120, rounds: 3, round: 50 };
const PROFILE_TIME = 3000;

/** Megabytes a second, by contender. */
type Speeds = Map<string, number>;
type Found = { readonly name: string; readonly values: string };

export function raceSuite(race: Race): Suite {
  return {
    name: race.name,
    title: race.title,
    async run(settings) {
      const names = selected(Object.keys(race.contenders), settings.only);
      const speeds = new Map<string, Speeds>();
      for (const job of selected(race.jobs, settings.jobs)) speeds.set(job, await heat(race, names, job, settings));
      if (names.length === 0 || speeds.size === 0) {
        const choices = `Contenders: ${Object.keys(race.contenders).join(', ')}. Jobs: ${race.jobs.join(', ')}.`;
        return { caption: `The filters leave nothing. ${choices}`, rows: [], checks: [] };
      }
      return tabulate(race, names, speeds);
    },
  };
}

/** Runs one job, with the contenders taking turns so that a slow spell of the machine falls on all alike. */
async function heat(race: Race, names: readonly string[], job: string, settings: Settings): Promise<Speeds> {
  const { warmUp, rounds, round } = settings.quick ? QUICK : race.isBrief ? BRIEF : FULL;
  const entrants = names.map((name) => {
    const child = fork(new URL('runner.js', import.meta.url), [race.name, name, job]);
    return { name, child, times: [] as number[] };
  });
  try {
    const ready = await Promise.all(entrants.map(({ child }) => ask<Ready>(child)));
    const compared = names.flatMap((name, at) => (race.contenders[name].valueless ? [] : [{ name, ...ready[at] }]));
    for (const other of compared.slice(1)) {
      const pair = [compared[0], other];
      assertEqual(job, pair.some(({ name }) => race.contenders[name].dropsBlanks) ? pair.map(withoutBlanks) : pair);
    }

    for (const { child } of entrants) await warm(child, (!settings.quick && race.warmUp) || warmUp);
    const order = { milliseconds: settings.profile ? PROFILE_TIME : round, profile: settings.profile };
    for (let left = settings.profile ? 1 : rounds; left > 0; left--) {
      for (const { child, times } of left % 2 ? entrants : entrants.toReversed()) times.push(await ask(child, order));
    }
    // Every contender is credited with the same bytes, so that a ratio of speeds is a ratio of times.
    return new Map(entrants.map(({ name, times }) => [name, ready[0].size / median(times) / 1000]));
  } finally {
    for (const { child } of entrants) child.kill();
  }
}

/** Runs a contender until it stops getting faster: some take much longer than others to be optimised. */
async function warm(child: ChildProcess, milliseconds: number): Promise<void> {
  let best = Infinity;
  for (let steady = 0; steady < 2; ) {
    const time = await ask<number>(child, { milliseconds });
    steady = time < best * 0.95 ? 0 : steady + 1;
    best = Math.min(best, time);
  }
}

function ask<Answer>(child: ChildProcess, order?: Order): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`The process for ${child.spawnargs.slice(-2).join(' on ')} died.`));
    child.once('exit', died).once('message', (answer) => {
      child.off('exit', died);
      resolve(answer as Answer);
    });
    if (order) child.send(order);
  });
}

function withoutBlanks({ name, values }: Found): Found {
  const strip = (_: string, value: unknown): unknown => (typeof value === 'string' ? value.replace(/\s/g, '') : value);
  return { name, values: JSON.stringify(JSON.parse(values), strip, 1) };
}

function assertEqual(job: string, pair: readonly Found[]): void {
  if (pair[0].values === '[]') throw new Error(`${pair[0].name} found nothing in ${job}.`);
  if (pair[0].values === pair[1].values) return;
  let at = 0;
  while (pair[0].values[at] === pair[1].values[at]) at++;
  const excerpts = pair.map(({ name, values }) => `${name}: ${values.slice(Math.max(0, at - 100), at + 100)}`);
  throw new Error(`The values differ on ${job}.\n${excerpts.join('\n')}`);
}

function tabulate(race: Race, names: readonly string[], speeds: ReadonlyMap<string, Speeds>): Report {
  const jobs = [...speeds.keys()];
  const speed = (job: string, name: string): number => speeds.get(job)?.get(name) ?? Number.NaN;
  const on: Ratios['on'] = (job, name, other) => speed(job, name) / speed(job, other);
  const mean: Ratios['mean'] = (name, other) => geometricMean(jobs.map((job) => on(job, name, other)));
  const least: Ratios['least'] = (name, ...others) =>
    Math.min(...others.flatMap((other) => jobs.map((job) => on(job, name, other))));

  const baseline = names.includes(race.baseline) ? race.baseline : names[0];
  const cell = (job: string, name: string): string =>
    figure(speed(job, name)) + (name === baseline ? '' : ` (${on(job, name, baseline).toFixed(2)}x)`);
  const means = new Map(names.map((name) => [name, mean(name, baseline)]));
  return {
    caption: `MB/s, and as a multiple of ${baseline}.`,
    rows: [
      ['', ...jobs, 'geometric mean'],
      ...[...means].map(([name, ratio]) => [name, ...jobs.map((job) => cell(job, name)), `${ratio.toFixed(2)}x`]),
    ],
    checks: race.checks({ on, mean, least }),
    means,
  };
}
