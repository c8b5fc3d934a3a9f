import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MANIFEST_FIELDS } from '../../scripts/entry-points.js';
import { project } from '../docs/pages.js';

test('package.json has the entry points of scripts/entry-points.js', () => {
  const { typesVersions, exports } = JSON.parse(readFileSync(project('package.json'), 'utf8'));
  // The order of the conditions matters.
  expect(JSON.stringify({ typesVersions, exports }, null, 1)).toBe(JSON.stringify(MANIFEST_FIELDS, null, 1));
});

test.each([
  ['as ES modules', [], /dist.index\.js$/],
  ['as CommonJS', ['--no-experimental-require-module'], /commonjs.index\.js$/],
])('require() and import give one library, %s', (_, flags, file) => {
  const program = `const required = require('xmlbind');
    import('xmlbind').then(({ XmlError }) => console.log(XmlError === required.XmlError, require.resolve('xmlbind')));`;
  const printed = execFileSync(process.execPath, [...flags, '-e', program], { cwd: project(), encoding: 'utf8' });
  expect(printed).toMatch(/^true /);
  expect(printed.trim()).toMatch(file);
});
