export {
  completeConfiguration,
  ConfigurationError,
  type Configuration,
  type ConfigurationFile,
  type Format,
  type SeedSource,
  type Selection,
} from './configuration/configuration.js';
export { isConfigurationText, readConfiguration } from './configuration/read-configuration.js';
export { configurationSchema } from './configuration/schema.js';
export type { Worksheet } from './formats/sheets.js';
export { workbookBytes } from './formats/xlsx.js';
export { createOutputProcessor } from './processor.js';
export { collate, createCollector, type Collector } from './sampling/collector.js';
export { listObjects, type ListedObject } from './sampling/objects.js';
export { planSampling, type PlannedSampling, type Sampling, type SamplingPlan } from './sampling/plan.js';
export { matchMeasures, objectMatcher } from './sampling/select.js';
export { analyse, type Analysis } from './statistics/analyse.js';
export {
  STATISTIC_NAMES,
  type StatisticName,
  type Statistics,
  type StatisticsOptions,
} from './statistics/statistics.js';
export { studentProbability, studentT95 } from './statistics/student.js';
export { collateTroubles, TROUBLES_PLAN, type StudyTroubles } from './sampling/troubles.js';
export { conversionOf, resultsIn, type Conversion, type Units } from './units.js';
