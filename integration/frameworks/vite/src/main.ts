import { outcome } from './model.ts';

document.body.textContent = JSON.stringify(outcome);
