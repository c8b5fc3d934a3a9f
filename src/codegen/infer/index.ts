export { type InferOptions, type InferSample, infer } from './infer.js';
