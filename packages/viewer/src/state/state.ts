import { boundsOf, placeInLane, type Bounds, type Road } from '@corsim/geometry';
import { batch, computed, signal } from '@preact/signals';
import type { Driving, Point } from '@corsim/scenario';
import { linkRef } from '@corsim/scenario/internal';
import { STANDSTILL_SECONDS } from '@corsim/txd';
import { isEditing, picked } from '../editor/state.js';
import type { Colouring, Theme } from '../map/palette.js';
import { formatFromTo } from '../results/format.js';
import type { Span } from '../results/spans.js';
import { withMessages } from '../run/notices.js';
import type { Player } from '../run/player.js';
import type { Message } from '../run/protocol.js';
import { isStandingAt, type ShownStandstill } from '../run/standstills.js';
import type { Study } from '../study/study.js';
import type { OpenCase, ServedCase } from './case.js';
import { remembered } from './preferences.js';

/** What the page says over the map about files that it was given, with any choices that it offers. */
export interface Answer {
  messages: Message[];
  choices?: [label: string, choose: () => void][];
  /** It waits for a choice, or tells of a risk, so an edit does not dismiss it. */
  isLasting?: boolean;
}

export type Selection = { road: Road } | { vehicle: number } | { node: number };
export type Tab = 'Messages' | 'Input' | 'Table' | 'Time–space' | 'Heat map' | 'Standstills';

export const openCase = signal<OpenCase | undefined>(undefined);
export const servedCase = signal<ServedCase | undefined>(undefined);
/** The address of the background image, the name by which the case asks for it, and what the editor keeps of it. */
export const background = signal<{ address: string; name: string; blob?: Blob; isRemote?: boolean } | undefined>(
  undefined,
);
export const answer = signal<Answer | undefined>(undefined);
export const showsExamples = signal(false);
export const player = signal<Player | undefined>(undefined);
export const isReplay = signal(false);
/** The way of driving with which cases are read, in place of their own. `corsim view` gives it in the address. */
export const chosenDriving = signal((['corsim', 'hcm'] as const).find((way) => location.hash === `#${way}`));
/** That of the run on show. A recording does not say. */
export const shownDriving = computed((): Driving | undefined =>
  isReplay.value || !openCase.value?.scenario ? undefined : (openCase.value.scenario.run.driving ?? 'corsim'),
);
export const recordedSpans = signal<Span[]>([]);
export const messages = signal<Message[]>([]);
export const messageFilter = signal('');
export const study = signal<Study | undefined>(undefined);
export const selection = signal<Selection | undefined>(undefined);
export const isFollowing = signal(false);
export const tab = signal<Tab | undefined>(undefined);
export const markedLine = signal<Message | undefined>(undefined);
export const route = signal<Road[]>([]);
/** The map moves to show each new value. */
export const wantedView = signal<Bounds | undefined>(undefined);

export const theme = remembered(
  'theme',
  signal<Theme>(matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
  ['light', 'dark'],
);
export const colouring = signal<Colouring>('fleet');
export const withNodes = signal(true);
/** Empty for none. */
export const measure = signal('');
/** An index into `spans`, or the interval on show, or the whole run so far. */
export const chosenSpan = signal<number | 'now' | 'all'>('now');

export const spans = computed(() => (isReplay.value ? recordedSpans.value : (player.value?.spans.value ?? [])));

/** The time of day at the start of the first period, in seconds. */
export function startClock(scenario = openCase.value?.scenario): number {
  const [hours, minutes] = (scenario?.run.startClock ?? '0:0').split(':').map(Number);
  return 3600 * hours + 60 * minutes;
}

/** Seconds from the start of the first period; negative in the warm-up. */
export const runSeconds = computed(() => {
  const warmUp = player.value?.warmUpSteps.value;
  return warmUp === undefined ? -1 : player.value!.step.value - warmUp;
});

export const shownSpan = computed((): Span | undefined => {
  const [chosen, all] = [chosenSpan.value, spans.value];
  if (typeof chosen === 'number') return all[chosen];
  const current = chosen === 'now' ? all.find(({ endSeconds }) => endSeconds >= runSeconds.value) : undefined;
  return current ?? all.at(-1);
});

/** The times of day that `shownSpan` covers. */
export const shownTimes = computed(() => {
  const { startSeconds = 0, endSeconds = 0 } = shownSpan.value ?? {};
  return formatFromTo(startClock() + (chosenSpan.value === 'all' ? 0 : startSeconds), startClock() + endSeconds);
});

export const standstills = computed(() => player.value?.standstills.value ?? []);

/** The links that are at a standstill at the moment on show, by row. It is text so that it changes only when they do. */
const standingRows = computed(() => {
  const now = standstills.value.filter((each) => isStandingAt(each, player.value!.step.value));
  return now.map(({ link }) => openCase.value!.scene.network.find(link)!.row).join();
});

export const standingRoads = computed(() =>
  (standingRows.value.match(/\d+/g) ?? []).map((row) => openCase.value!.scene.network.roads[Number(row)]),
);

export const selectedRoad = computed(() =>
  selection.value && 'road' in selection.value ? selection.value.road : undefined,
);

const MOST_MESSAGES = 20_000;

export function say(more: Message[]): void {
  messages.value = withMessages(messages.value, more).slice(-MOST_MESSAGES);
  if (more.some(({ severity }) => severity === 'error')) tab.value ??= 'Messages';
}

/** Says it over the map, where it is seen at once, and keeps it among the messages. */
export function tell(told: Message[], choices?: Answer['choices']): void {
  answer.value = told.length > 0 ? { messages: told, choices } : undefined;
  messages.value = withMessages(
    messages.value,
    told.map((each) => ({ ...each, key: each.text })),
  );
}

/** Selects a link or a node and brings it into view. */
export function reveal(target: { road: Road } | { node: number }): void {
  const node = 'node' in target ? openCase.value?.scene.network.nodes.get(target.node) : undefined;
  const points = 'road' in target ? target.road.path.poses : node && [node];
  if (!points) return;
  if (!isEditing.value) selection.value = target;
  else picked.value = 'road' in target ? { links: [linkRef(target.road)] } : target;
  isFollowing.value = false;
  wantedView.value = boundsOf(points);
}

/** Feet of road that are shown on each side of a vehicle. */
const SURROUNDINGS = 200;

/** Goes to the place of a standstill, and to a moment of it unless one is on show. */
export function revealStandstill(standstill: ShownStandstill): void {
  const { link, lane, position, step } = standstill;
  const road = openCase.value!.scene.network.find(link)!;
  const { x, y } = placeInLane(road, lane || 1, road.kind === 'entry' ? road.length : position);
  const corner = (feet: number): Point => ({ x: x + feet, y: y + feet });
  batch(() => {
    reveal({ road });
    wantedView.value = { min: corner(-SURROUNDINGS), max: corner(SURROUNDINGS) };
    if (isStandingAt(standstill, player.value!.step.value)) return;
    player.value!.pause();
    player.value!.seek(step + STANDSTILL_SECONDS);
  });
}
