export { localPool, runnerOn, type Pool } from './pool.js';
export { localRunner, type Job, type Replicate, type RunEvent, type Runner, type RunResult } from './runner.js';
export { readSeedFile, SeedFileError, writeSeedFile } from './seed-file.js';
export { seedSequence, type SeedOptions } from './seeds.js';
export { runStudy, type KeyMeasure, type Study, type StudyOptions } from './study.js';
export { CellReading, LinkReading, readSurvey } from './survey/plan.js';
export type { Survey, SurveyCell, SurveyPlan, SurveyQueue, SurveySpan } from './survey/plan.js';
