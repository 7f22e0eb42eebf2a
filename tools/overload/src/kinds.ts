import type { Driving } from '@corsim/trf';
import { mix } from '../../../packages/core/src/random.js';
import type { Bottleneck } from './bottleneck.js';
import { sharedController, unusualRings } from './controllers.js';
import { Dice } from './dice.js';
import { diverge, incident, laneDrop, merge, meter, twoLaneRamp } from './freeways.js';
import { interfaceNode } from './interfaces.js';
import { changed, pocket, signal, signed } from './junctions.js';
import { tollPlaza, weighStation } from './plazas.js';
import { preemption, priority } from './priority.js';
import { drawbridge, gate, lightRail, tram } from './rail.js';
import { roundabout, roundaboutCorridor } from './roundabouts.js';
import { curb, ring, shortLinks } from './streets.js';
import { channel, driveways, twoStage, uTurn } from './turns.js';
import { oneSidedWeave, twoSidedWeave } from './weaves.js';

export const KINDS = {
  weave: oneSidedWeave,
  'two-sided-weave': twoSidedWeave,
  merge,
  'two-lane-ramp': twoLaneRamp,
  diverge,
  'lane-drop': laneDrop,
  incident,
  meter,
  interface: interfaceNode,
  signs: signed,
  signal,
  ring,
  pocket,
  'short-links': shortLinks,
  change: changed,
  curb,
  gate,
  drawbridge,
  'light-rail': lightRail,
  tram,
  roundabout,
  'roundabout-corridor': roundaboutCorridor,
  'u-turn': uTurn,
  channel,
  'two-stage': twoStage,
  driveways,
  'toll-plaza': tollPlaza,
  'weigh-station': weighStation,
  'shared-controller': sharedController,
  'unusual-rings': unusualRings,
  priority,
  preemption,
};

export type Kind = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** The same kind and seed always give the same bottleneck, arrivals and traffic. */
export function generate(kind: Kind, seed: number, driving?: Driving): Bottleneck {
  const dice = new Dice(mix(seed, KIND_NAMES.indexOf(kind)));
  const bottleneck = KINDS[kind](dice);
  const seeds = { headway: dice.between(1, 1e7), vehicle: dice.between(1, 1e7), traffic: dice.between(1, 1e7) };
  const entryHeadways = { distribution: dice.pick('constant', 'normal', 'erlang', 'erlang') };
  const label = `${bottleneck.label}, ${bottleneck.truckPercent}% trucks, ${entryHeadways.distribution} arrivals`;
  return { ...bottleneck, label, network: { ...bottleneck.network, run: { driving, seeds, entryHeadways } } };
}
