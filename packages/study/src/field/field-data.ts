import type { LinkRef, TurnName } from '@corsim/scenario';

/** Those of any link or route. */
export const LINK_MEASURES = ['volume', 'speed', 'travelTime'] as const;

/** The mean, the 95th percentile and the greatest of each cycle's longest queue. */
export const QUEUES = ['queueMean', 'queue95', 'queueMax'] as const;

/** The columns of what only a street approach has. */
export const APPROACH_COLUMNS = [...QUEUES, 'saturationFlow', 'delay'] as const;

export const MEASURE_COLUMNS = [...LINK_MEASURES, ...APPROACH_COLUMNS] as const;

/** A queue that was counted is compared with a count, since the model's cars stand closer than real ones. */
export const FIELD_MEASURES: readonly FieldMeasure[] = [
  ...MEASURE_COLUMNS,
  ...QUEUES.map((name) => `${name}Vehicles` as const),
];

export const isQueue = (name: string): boolean => name.startsWith('queue');
export const isInVehicles = (measure: FieldMeasure): boolean => measure.endsWith('Vehicles');
export const isOfApproach = (name: string): boolean => isQueue(name) || name === 'saturationFlow' || name === 'delay';

/**
 * A volume is in vehicles over the row's span, a speed in mph, a travel time and a control delay in seconds, and a saturation
 * flow in veh/h a lane. The queues are the mean, the 95th percentile and the greatest of each cycle's longest, in feet or vehicles.
 */
export type FieldMeasure =
  'volume' | 'speed' | 'travelTime' | 'saturationFlow' | 'delay' | `queue${'Mean' | '95' | 'Max'}${'' | 'Vehicles'}`;

/** What was observed at one place over one span. Nodes that are not the ends of one link are those of a route. */
export interface FieldRow extends LinkRef, Partial<Record<FieldMeasure, number>> {
  /** Where it came from, for messages: `Row 12`. */
  place: string;
  /** From the start of the first period or, if `isClock`, from midnight. */
  startSeconds: number;
  endSeconds: number;
  isClock?: boolean;
  movement?: TurnName;
  /** Nodes that a route passes, in order. */
  via?: number[];
  name?: string;
  day?: string;
}

export interface FieldData {
  rows: FieldRow[];
  /** Of whatever in the file was not used. */
  warnings: string[];
}

const MOST_FAULTS = 10;

/** Field data cannot be read, or do not fit the case. Each line of the message gives a place and a cause. */
export class FieldDataError extends Error {
  override readonly name = 'FieldDataError';

  constructor(...faults: string[]) {
    super(faults.join('\n'));
  }
}

/** The file has no headings of field data, so it may be a sheet of another kind. */
export class NoFieldTable extends FieldDataError {}

/** Maps the items, and throws the first few faults of all of them at once. */
export function mapOrRefuse<Item, Result>(items: readonly Item[], read: (item: Item) => Result[]): Result[] {
  const faults: string[] = [];
  const results = items.flatMap((item) => {
    try {
      return read(item);
    } catch (error) {
      if (!(error instanceof FieldDataError)) throw error;
      faults.push(error.message);
      return [];
    }
  });
  if (faults.length === 0) return results;
  const rest = faults.length > MOST_FAULTS ? [`There are ${faults.length - MOST_FAULTS} more such faults.`] : [];
  throw new FieldDataError(...faults.slice(0, MOST_FAULTS), ...rest);
}

/** Gives one warning for all the rows that have the same cause. */
export class Remarks {
  private readonly places = new Map<string, { first: string; count: number }>();

  add(place: string, cause: string): void {
    const { first = place, count = 0 } = this.places.get(cause) ?? {};
    this.places.set(cause, { first, count: count + 1 });
  }

  get warnings(): string[] {
    return [...this.places].map(([cause, { first, count }]) =>
      count === 1 ? `${first}: ${cause}` : `${first} and ${count - 1} more: ${cause}`,
    );
  }
}
