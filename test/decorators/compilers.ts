import { runInThisContext } from 'node:vm';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import * as xmlbind from 'xmlbind';

const withEsbuild = (source, target) => esbuild(source, { loader: 'ts', target }).code;
const withSwc = (source, syntax, transform) =>
  swc(source, { jsc: { target: 'es2022', parser: { syntax, decorators: true }, transform } }).code;

/** A real compiler for each dialect of decorators. */
const COMPILERS = {
  standard: (source) => withEsbuild(source, 'es2022'),
  legacy: (source) => withSwc(source, 'typescript', { legacyDecorator: true, decoratorMetadata: true }),
  // What Next does without `experimentalDecorators`. swc's own package does it only to JavaScript.
  '2018': (source) =>
    withSwc(withEsbuild(source, 'esnext'), 'ecmascript', { decoratorVersion: '2021-12' })
      // When swc inlines its helper, it renames this variable in some places and not in others.
      .replaceAll('decorated1', 'decorated'),
};

export const DIALECTS = Object.keys(COMPILERS);

/** Compiles and runs TypeScript that has xmlbind's exports in scope, and gives the value of `result`. */
export function evaluate(dialect, source, result = 'undefined') {
  const code = `(({ ${Object.keys(xmlbind)} }) => { ${COMPILERS[dialect](source)}; return ${result}; })`;
  return runInThisContext(code)(xmlbind);
}
