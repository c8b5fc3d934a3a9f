import { outcome } from './model.js';

console.log(JSON.stringify(outcome));
