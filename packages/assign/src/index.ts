export { assign, type AssignmentResult } from './assign.js';
export { AssignmentError } from './error.js';
export type * from './report.js';
