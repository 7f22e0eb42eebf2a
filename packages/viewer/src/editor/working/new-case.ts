import type { ScenarioInput } from '@corsim/scenario';

/** A peak hour, reported by the quarter, with the driving that is fitted to the Highway Capacity Manual. */
export const newCase = (): ScenarioInput => ({
  version: 1,
  run: { driving: 'hcm', intervalSeconds: 60 },
  periods: [{ seconds: 3600 }],
});
