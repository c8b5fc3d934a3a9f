// Compiles src/ with the .swcrc that is named, as swc's own command does.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { transformFileSync } from '@swc/core';

mkdirSync('out');
for (const name of readdirSync('src')) {
  const { code } = transformFileSync(`src/${name}`, { configFile: process.argv[2] });
  writeFileSync(`out/${name.replace(/ts$/, 'js')}`, code);
}
