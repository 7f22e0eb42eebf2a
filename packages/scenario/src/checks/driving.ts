import { defaultsOf } from '../defaults/driving.js';
import type { Scenario } from '../model/scenario.js';
import type { Checker } from './checker.js';

/** In words, the defaults of CORSIM's that an `hcm` scenario has kept, if they suggest a converted file. */
export function corsimLeftovers({ run, streets, freeways }: Scenario): string | undefined {
  if (run.driving !== 'hcm') return undefined;
  const corsim = defaultsOf('corsim');
  const { dischargeHeadway } = corsim.streetLink;
  if (streets.links.length > 0 && streets.links.every((link) => link.dischargeHeadway === dischargeHeadway))
    return `CORSIM's discharge headway of ${dischargeHeadway} s on every street link`;
  const isKept =
    run.entryHeadways.distribution === 'constant' &&
    freeways.behaviour.sensitivities.join() === corsim.freewayBehaviour.sensitivities.join();
  return isKept ? "constant arrivals and CORSIM's freeway sensitivities" : undefined;
}

export function checkDriving(checker: Checker): void {
  const kept = corsimLeftovers(checker.scenario);
  if (!kept) return;
  checker.report(
    'doubtful',
    checker.scenario.run,
    'driving',
    `The driving is "hcm", but the scenario still gives ${kept}, so it will not have the manual's capacities.`,
    'If it is a converted file, rewrite it with corsim convert --driving hcm. Otherwise take those values out.',
  );
}
