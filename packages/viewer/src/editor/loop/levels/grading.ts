// When the levels of service are worked out, and which are on show.
import type { Scenario } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { isEqual } from '@corsim/scenario/internal/formats';
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { openCase } from '../../../state/state.js';
import { perform } from '../../../study/workers/perform.js';
import { hindranceOf } from '../hindrance.js';
import { type Graded, onAnotherCase, reportOptions, works } from '../works.js';
import type { SpanName } from './marks.js';

/** Links times the hours of all their runs. A laptop takes a few seconds over so many. */
const SMALL_LINK_HOURS = 1500;
/** The moves of a drag come closer together than this. */
const SETTLE_MS = 400;

const work = works.levels;

export const isShown = signal(false);
export const span = signal<SpanName>('peak');
/** The user's own choice, if there has been one. */
export const chosenFollowing = signal<boolean | undefined>(undefined);
/** Of the first run alone, until the others are done. */
const first = signal<Graded | undefined>(undefined);
/** What was last asked for, whether or not it reached its end. */
let asked: Pick<Graded, 'scenario' | 'options'> | undefined;

const scenario = computed(() => openCase.value?.scenario);

const isOfNow = (made?: typeof asked): boolean =>
  made !== undefined && made.options === reportOptions.value && isEqual(made.scenario, scenario.value);

/** Undoing an edit may make the last results good again. */
const isDone = computed(() => isOfNow(work.result.value));

export const graded = computed(() => (isDone.value ? undefined : first.value) ?? work.result.value);

export const isStale = computed(() => graded.value !== undefined && !isOfNow(graded.value));

/** Whether runs will start once the edits pause. */
export const isDue = signal(false);

function isSmall({ streets, freeways, periods }: Scenario, runs: number): boolean {
  const hours = sum(periods.map(({ seconds }) => seconds)) / 3600;
  return (streets.links.length + freeways.links.length) * hours * runs <= SMALL_LINK_HOURS;
}

/** Whether each edit starts new runs. */
export const isFollowing = computed(() => {
  const sized = scenario.value ?? graded.value?.scenario;
  return chosenFollowing.value ?? (!sized || isSmall(sized, reportOptions.value.runs));
});

function start(): void {
  const open = openCase.value;
  if (!open?.scenario || hindranceOf(open)) return;
  const [last, now] = [work.result.value, { scenario: open.scenario, options: reportOptions.value }];
  asked = now;
  isDue.value = false;
  const before = last?.options !== now.options ? undefined : isDone.value ? last.before : last.glance;
  void work.start(async ({ signal, onNews }) => {
    const glance = await perform(
      'grade',
      { name: open.name, ...now },
      { signal, onNews: (news) => ('first' in news ? (first.value = { ...now, glance: news.first }) : onNews(news)) },
    );
    first.value = undefined;
    return { ...now, glance, before };
  });
}

export function showLevels(): void {
  // Levels that were only hidden need no new runs.
  const isBack = !isShown.value && isDone.value;
  isShown.value = true;
  if (!isBack && !work.progress.value) start();
}

export function hideLevels(): void {
  batch(() => {
    isShown.value = false;
    work.stop();
  });
}

// A change ends the runs in hand, whose results nobody now wants.
effect(() => {
  const follows = reportOptions.value && scenario.value && isShown.value && isFollowing.value;
  return untracked(() => {
    if (!isOfNow(asked)) {
      work.stop();
      work.error.value = asked = undefined;
    }
    isDue.value = Boolean(follows && !asked && !isDone.value && !hindranceOf(openCase.value!));
    const timer = isDue.value ? setTimeout(() => isDue.value && start(), SETTLE_MS) : undefined;
    return (): void => clearTimeout(timer);
  });
});

onAnotherCase(() => {
  isShown.value = false;
  first.value = chosenFollowing.value = asked = undefined;
});
