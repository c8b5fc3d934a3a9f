// Lets a thread load TypeScript. In a compiled project, give the pool summarise.js and leave this file out.
import { register } from 'tsx/esm/api';

register();

export default (await import('./summarise.ts')).default;
