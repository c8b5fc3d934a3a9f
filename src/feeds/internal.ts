// What the layers above may use of `xmlbind/feeds`, beside its public `index.ts`.

export { isLongList } from './normalise/people.js';
