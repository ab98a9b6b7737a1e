export { readImport } from './reading/file';
export { DATE_ORDERS, DECIMAL_MARKS, type Finding, type ReadOptions } from './reading/vocabulary';
export { ACTIONS, type ImportReport, STATUSES } from './running/report';
export { type Progress, runImport } from './running/run';
