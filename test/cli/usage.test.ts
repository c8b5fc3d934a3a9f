import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { project, xmlbind } from './running.js';

describe.concurrent('the command line', () => {
  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync(project('package.json'), 'utf8'));
    expect(await xmlbind('--version')).toEqual({ code: 0, out: `${version}\n`, err: '' });
  });

  it('has help with an example for every command, and the manual has every flag', () => {
    const manual = readFileSync(project('docs/cli.md'), 'utf8');
    const { commands } = createProgram();
    expect(commands.map((command) => command.name()).join(' ')).toBe(
      'read write extract paths explain check format feed generate infer',
    );
    for (const command of commands) {
      let help = '';
      command
        .configureOutput({
          writeOut: (text) => {
            help += text;
          },
        })
        .outputHelp();
      expect(help).toMatch(new RegExp(`Examples?:\n  xmlbind ${command.name()} `));
      for (const { long } of command.options) expect(manual).toContain(long);
    }
  });

  it.each([
    ['extrct a.xml /a', 'extract'],
    ['check a.xml --mode lax', 'strict, tolerant, recover'],
    ['check a.xml --limit deep=3', 'depth'],
    ['check a.xml b.xml --encoding klingon', '--encoding klingon'],
    ['extract a.xml item/@id', "'//item/@id'"],
    ['extract a.xml //dc:title', '--prefix dc=URI'],
    ['read a.xml --model model.js', 'model.ts#Feed'],
    ['explain --model missing.js#A', 'no such file'],
  ])('exits with 2 for %s', async (words, advice) => {
    const { code, out, err } = await xmlbind(words);
    expect([code, out]).toEqual([2, '']);
    expect(err).toMatch(/^xmlbind: /);
    expect(err).toContain(advice);
    expect(err).not.toMatch(/\.js:\d+/);
  });
});
