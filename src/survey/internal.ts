// What the command and the playground use of the survey. None of it is exported from the package.

export { matchRules } from './match-rules.js';
export { type NamespaceFix, NamespaceMiss } from './namespace-miss.js';
export { type PathRow, pathRows } from './path-rows.js';
export { PathSurvey } from './path-survey.js';
export { namespaceFlags, rootDecorator, shellWord } from './spelling.js';
