import { labelOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import { STANDSTILL_SECONDS, type RunView, type Standstill } from '@corsim/txd';
import { waitingFor } from '@corsim/txd/internal';
import { formatMoment } from '../results/format.js';

/** A standstill in the page's terms. */
export interface ShownStandstill extends Pick<Standstill, 'lane' | 'position' | 'seconds' | 'vehicles' | 'isOver'> {
  link: LinkRef;
  isEntry: boolean;
  /** Set if the head of the queue is on another link. */
  causeLink?: LinkRef;
  /** When it began: in seconds from the start of the warm-up, and as the console's clock has it. */
  step: number;
  since: string;
  /** The words that follow "waiting for". */
  wait: string;
}

/** Those of a run that has made so many steps, its warm-up included. */
export function standstillsOf(run: RunView, steps: number): ShownStandstill[] {
  const { links, startClockSeconds } = run.description;
  const refOf = (row: number): LinkRef => ({ upNode: links[row].upNode, downNode: links[row].downNode });
  return (run.standstills?.() ?? []).map((standstill) => {
    const { link, lane, position, since, seconds, vehicles, isOver } = standstill;
    const step = steps - run.time + since;
    const causeLink = standstill.causeLink === link ? undefined : refOf(standstill.causeLink);
    const cause = waitingFor({ ...standstill, causeLink: link }, links);
    return {
      ...{
        link: refOf(link),
        isEntry: links[link].isEntry,
        causeLink,
        lane,
        position,
        seconds,
        vehicles,
        isOver,
        step,
      },
      since: since < 0 ? formatMoment(step) : formatMoment(since, startClockSeconds),
      wait: causeLink ? `${cause} on link ${labelOf(causeLink)}` : cause,
    };
  });
}

export function placeOf({ isEntry, lane, position }: ShownStandstill): string {
  if (isEntry) return 'at the entry';
  return lane === 0 ? 'in a bay or driveway' : `lane ${lane} at ${position} ft`;
}

export function sentenceOf(standstill: ShownStandstill): string {
  const { link, since, wait } = standstill;
  const where = `link ${labelOf(link)} (${placeOf(standstill)})`;
  return `Traffic stood for ${STANDSTILL_SECONDS / 60} minutes or more on ${where}, from ${since}, waiting for ${wait}.`;
}

export const isStandingAt = ({ step, seconds, isOver }: ShownStandstill, shown: number): boolean =>
  shown >= step && (!isOver || shown <= step + seconds);

/** The one to look at first: where a queue has its head, and of those the earliest. */
export const firstCause = (standstills: ShownStandstill[]): ShownStandstill | undefined =>
  standstills.find(({ causeLink }) => !causeLink) ?? standstills[0];
