import { withoutFiller } from '../records/card.js';
import { blankCard, encodeCard, type RecordChanges } from '../records/encode.js';
import { type RecordKind, type RecordValues, typeOf } from '../records/record.js';

/** Told of each value that does not fit, with the scenario item that it came from. */
export type Refuse = (item: object, member: string, message: string) => void;

/** The records of one section of a file. */
export class Deck {
  private readonly cards: { type: number; text: string }[] = [];

  constructor(readonly refuse: Refuse) {}

  get isEmpty(): boolean {
    return this.cards.length === 0;
  }

  /** `item` is the part of the scenario that the values come from. Members that are no field are passed over. */
  add<Kind extends RecordKind>(kind: Kind, values: RecordChanges<Kind>, item: object = values): void {
    const { card, refusals } = encodeCard(kind, values, blankCard(kind), true);
    for (const { name, message } of refusals) this.refuse(item, name, message);
    this.cards.push({ type: typeOf(kind), text: withoutFiller(card) });
  }

  /** A record for values that are not the built-in ones. */
  addIfChanged<Kind extends RecordKind>(kind: Kind, values: RecordChanges<Kind>, builtIn: object, item: object): void {
    const changed = Object.entries(values).some(([name, value]) =>
      differs(value, (builtIn as Record<string, unknown>)[name]),
    );
    if (changed) this.add(kind, values, item);
  }

  /** In the ascending order of type that CORSIM needs. */
  lines(): string[] {
    return this.cards.toSorted((a, b) => a.type - b.type).map(({ text }) => text);
  }
}

export interface Decks {
  streets: Deck;
  freeways: Deck;
  global: Deck;
}

/** The subnetworks that a period has records for. */
export const modelsOf = (decks: Decks): ('streets' | 'freeways')[] =>
  (['streets', 'freeways'] as const).filter((model) => !decks[model].isEmpty);

/** Ends each subnetwork and each period with its record, and joins them. */
export function fileText(
  runControl: Deck,
  periods: readonly Decks[],
  omit: RecordValues<210>['omit'],
  trailer: readonly string[],
): string {
  const models = periods.map(modelsOf);
  const sections = [runControl];
  periods.forEach((decks, index) => {
    models[index].forEach((model, at) => {
      decks[model].add(170, { next: models[index][at + 1] });
      sections.push(decks[model]);
    });
    decks.global.add(210, index === periods.length - 1 ? { last: true, omit } : { next: models[index + 1][0] });
    sections.push(decks.global);
  });
  return [...sections.flatMap((deck) => deck.lines()), ...trailer, ''].join('\r\n');
}

/** For numbers and lists of them. */
export const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** One member of each item. */
export const column = <Item, Key extends keyof Item>(items: readonly Item[], key: Key): Item[Key][] =>
  items.map((item) => item[key]);

export const minutes = (points: readonly { atSeconds: number }[]): number[] =>
  points.map(({ atSeconds }) => atSeconds / 60);
