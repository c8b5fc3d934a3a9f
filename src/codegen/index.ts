export * from './infer/index.js';
export type { GenerateResult, OutputOptions } from './output-folder.js';
