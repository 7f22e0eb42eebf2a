import type { MeterStrategy } from '@corsim/scenario';
import { listed } from '@corsim/scenario/internal';
import { listing, onLink, type Headline } from '../headline.js';
import { plural, timesText } from '../wording.js';
import type { IncidentFinding } from './event-findings.js';
import type { Findings } from './findings.js';

const STRATEGIES: Record<MeterStrategy['kind'], string> = {
  external: 'under external control',
  clockTime: 'at a fixed rate',
  demandCapacity: 'by demand and capacity',
  speed: 'by speed',
  occupancy: 'by occupancy',
  alinea: 'by ALINEA',
};

function onIncident(incident: IncidentFinding, clock: number): Headline {
  const { blockedLanes, slowedLanes, from, to } = incident;
  const effects = [
    ...(blockedLanes > 0 ? [`${plural(blockedLanes, 'lane')} blocked`] : []),
    ...(slowedLanes > 0 ? [`${plural(slowedLanes, 'lane')} slowed`] : []),
  ];
  return onLink(incident, `, ${effects.join(' and ') || 'no lane affected'} from ${timesText(clock, from, to)}`);
}

export function eventHeadlines({ incidents = [], meters = [], clock }: Findings): Headline[] {
  const kinds = {
    incident: incidents.map((each) => onIncident(each, clock)),
    'ramp meter': meters.map((each) => onLink(each, `, ${listed(each.strategies.map((kind) => STRATEGIES[kind]))}`)),
  };
  return Object.entries(kinds)
    .filter(([, items]) => items.length > 0)
    .map(([noun, items]) => listing(`The case has ${plural(items.length, noun)}`, items));
}
