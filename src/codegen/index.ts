export type { CodegenConfig } from './config.js';
export { type GenerateOptions, generate } from './generate.js';
export * from './infer/index.js';
export type { GenerateResult, OutputOptions } from './output-folder.js';
