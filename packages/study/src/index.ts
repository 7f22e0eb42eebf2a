export type { Gauge } from './runs/gauges/gauge.js';
export { localPool, runnerOn, type Pool } from './runs/pool.js';
export { localRunner, type Job, type Replicate, type RunEvent, type Runner, type RunResult } from './runs/runner.js';
export { readSeedFile, SeedFileError, writeSeedFile } from './runs/seed-file.js';
export { seedSequence, type SeedOptions } from './runs/seeds.js';
export { runStudy, type KeyMeasure, type Study, type StudyOptions } from './runs/study.js';
export type { TracePlan } from './runs/trace.js';
export { CellReading, LinkReading, readSurvey } from './runs/survey/plan.js';
export type { Survey, SurveyCell, SurveyPlan, SurveyQueue, SurveySpan, SurveyStopLine } from './runs/survey/plan.js';
