import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { infer } from 'xmlbind/codegen';
import { rejectionOf } from '../../support/errors.js';
import { folder } from './inferring.js';

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('infer', () => {
  it('gives the same bytes on every run, and with check says what a new sample would change', async () => {
    const out = join(folder, 'same');
    const first = saved('first.xml', '<r><a>1</a></r>');
    const { files, changed } = await infer(first, { out });
    expect(changed).toEqual(files);
    expect((await infer([first], { out, check: true })).changed).toEqual([]);
    const before = readFileSync(join(out, 'model.ts'), 'utf8');
    expect((await infer([first, saved('second.xml', '<r/>')], { out, check: true })).changed).toEqual(['model.ts']);
    expect(readFileSync(join(out, 'model.ts'), 'utf8')).toBe(before);
  });

  it('names a broken or missing sample, and writes nothing', async () => {
    const out = join(folder, 'none');
    const file = saved('broken.xml', '<r>\n<a></r>');
    const error = await rejectionOf(infer([saved('good.xml', '<r/>'), file], { out }));
    expect(error).toMatchObject({ code: 'mismatched-tag', file, line: 2 });
    const missing = join(folder, 'missing.xml');
    expect(await rejectionOf(infer(missing, { out }))).toMatchObject({ code: 'source-failed', file: missing });
    expect(existsSync(out)).toBe(false);
  });

  it('refuses no samples, and XML in place of a path', async () => {
    for (const samples of [[], '<r/>']) {
      expect((await rejectionOf(infer(samples, { out: join(folder, 'none') }))).code).toBe('invalid-argument');
    }
  });

  it('tells each repair with its sample', async () => {
    const told = [];
    const onWarning = ({ line, column }, sample) => told.push(`${sample}:${line}:${column}`);
    await infer(
      { name: 'body', source: ['<r>R', '&D</r>'] },
      { out: join(folder, 'repaired'), mode: 'recover', onWarning },
    );
    expect(told).toEqual(['body:1:5']);
  });
});
