import type { LinkDescription, Model } from './description.js';
import { roadRows } from './measures/areas.js';
import { resultsOf, type Results } from './results.js';
import type { RunView } from './sink.js';
import { waitingFor, type Standstill } from './standstills.js';

export interface LinkName {
  model: Model;
  upNode: number;
  downNode: number;
  name?: string;
}

/** A standstill with its links by name, so that it can be read without the run. */
export interface NamedStandstill extends LinkName, Omit<Standstill, 'link' | 'causeLink'> {
  /** `since` as a time of day: `HH:MM:SS`. */
  sinceClock: string;
  /** `cause` in words, such as `a green`. */
  waitingFor: string;
  causeLink: LinkName;
}

/** Vehicles that did not go the way that they meant to, by link, most first. */
export interface Missed {
  total: number;
  links: (LinkName & { vehicles: number })[];
}

/** What went wrong for a run's drivers, as plain JSON. */
export interface Troubles {
  /** The longest first. */
  standstills: NamedStandstill[];
  /** By the freeway link that ends at the off-ramp. */
  missedExits: Missed;
  /** By the street link that ends at the turn. */
  missedTurns: Missed;
}

const DAY_SECONDS = 86_400;

export function linkNameOf({ model, upNode, downNode, name }: Pick<LinkDescription, keyof LinkName>): LinkName {
  return name ? { model, upNode, downNode, name } : { model, upNode, downNode };
}

function missedOn({ description }: Results, model: Model, count: (row: number) => number): Missed {
  const links = roadRows(description, model)
    .map((row) => ({ ...linkNameOf(description.links[row]), vehicles: count(row) }))
    .filter(({ vehicles }) => vehicles > 0)
    .sort((a, b) => b.vehicles - a.vehicles);
  return { total: links.reduce((sum, { vehicles }) => sum + vehicles, 0), links };
}

/** Those of a run so far. `results` spares working out its cumulative results again. */
export function troublesOf(run: RunView, results: Results = resultsOf(run)): Troubles {
  const { links, startClockSeconds } = run.description;
  const standstills = (run.standstills?.() ?? []).map((standstill): NamedStandstill => {
    const { link, causeLink, ...rest } = standstill;
    return {
      ...linkNameOf(links[link]),
      ...rest,
      sinceClock: new Date(1000 * (DAY_SECONDS + startClockSeconds + rest.since)).toISOString().slice(11, 19),
      waitingFor: waitingFor({ ...standstill, causeLink: link }, links),
      causeLink: linkNameOf(links[causeLink]),
    };
  });
  return {
    standstills: standstills.sort((a, b) => b.seconds - a.seconds),
    missedExits: missedOn(results, 'freeway', (row) => results.linkMeasure(row, 'ExitsMissed')),
    missedTurns: missedOn(results, 'street', (row) => results.linkMeasure(row, 'TurnsMissed')),
  };
}
