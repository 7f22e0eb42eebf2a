import { boundsOf, type Bounds, type Road } from '@corsim/geometry';
import { computed, signal } from '@preact/signals';
import type { Scenario } from '@corsim/trf';
import type { Colouring, Theme } from '../map/palette.js';
import type { Scene } from '../map/scene.js';
import type { Span } from '../results/spans.js';
import type { Player } from '../run/player.js';
import type { Message } from '../run/protocol.js';

export interface CaseFile {
  name: string;
  read(): Promise<Blob>;
}

export interface OpenCase {
  name: string;
  /** All that was given with it, itself included. */
  files: CaseFile[];
  lines: string[];
  /** Absent if the file has errors. */
  scenario?: Scenario;
  faults: Message[];
  scene: Scene;
  /** The address of the background image. */
  background?: string;
}

export type Selection = { road: Road } | { vehicle: number } | { node: number };
export type Tab = 'Messages' | 'Input' | 'Table' | 'Time–space' | 'Heat map';

export const openCase = signal<OpenCase | undefined>(undefined);
export const player = signal<Player | undefined>(undefined);
export const isReplay = signal(false);
export const recordedSpans = signal<Span[]>([]);
export const messages = signal<Message[]>([]);
export const selection = signal<Selection | undefined>(undefined);
export const isFollowing = signal(false);
export const tab = signal<Tab | undefined>(undefined);
export const markedLine = signal<Message | undefined>(undefined);
export const route = signal<Road[]>([]);
/** The map moves to show each new value. */
export const wantedView = signal<Bounds | undefined>(undefined);

export const theme = signal<Theme>(matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
export const colouring = signal<Colouring>('fleet');
export const withNodes = signal(true);
/** Empty for none. */
export const measure = signal('');
/** An index into `spans`, or the interval on show, or the whole run so far. */
export const chosenSpan = signal<number | 'now' | 'all'>('now');

export const spans = computed(() => (isReplay.value ? recordedSpans.value : (player.value?.spans.value ?? [])));

/** The time of day at the start of the first period, in seconds. */
export function startClock(): number {
  const [hours, minutes] = (openCase.value?.scenario?.run.startClock ?? '0:0').split(':').map(Number);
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

export const selectedRoad = computed(() =>
  selection.value && 'road' in selection.value ? selection.value.road : undefined,
);

const MOST_MESSAGES = 20_000;

export function say(more: Message[]): void {
  messages.value = [...messages.value, ...more].slice(-MOST_MESSAGES);
  if (more.some(({ severity }) => severity === 'error')) tab.value ??= 'Messages';
}

/** Selects a link or a node and brings it into view. */
export function reveal(target: { road: Road } | { node: number }): void {
  const node = 'node' in target ? openCase.value?.scene.network.nodes.get(target.node) : undefined;
  const points = 'road' in target ? target.road.path.poses : node && [node];
  if (!points) return;
  selection.value = target;
  isFollowing.value = false;
  wantedView.value = boundsOf(points);
}
