import { cpSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { checkout, installWith, sh } from './shell.js';

/** Packs the built package, and installs it in a copy of `project/` and two samples, outside the checkout. */
export default async function setUp({ provide }) {
  const home = mkdtempSync(join(tmpdir(), 'xmlbind-integration-'));
  const tearDown = () => rm(home, { recursive: true, force: true });
  const project = join(home, 'project');
  const copy = (from, to) =>
    cpSync(checkout(from), to, { recursive: true, filter: (path) => !/^(node_modules|dist)$/.test(basename(path)) });
  try {
    copy('integration/project', project);
    for (const sample of ['services', 'sqlite-export']) copy(`samples/${sample}`, join(project, sample));
    const packed = await sh(`npm pack --ignore-scripts --pack-destination "${home}"`, checkout());
    const tarball = join(home, packed.trim().split('\n').at(-1));
    await installWith(tarball, project);
    provide('places', { home, project, tarball });
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
