export { createActuationCsv } from './csv/actuation-csv.js';
export { createCsvReport } from './csv/csv-report.js';
export { createOutReport, writeInputReport, type InputReportOptions, type OutReportOptions } from './out/out-report.js';
export { summarise, type RunSummary } from './summary.js';
