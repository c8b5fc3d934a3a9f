import { report } from './report.ts';

// `workerd test` calls this as it would a request's handler.
export default { test: report };
