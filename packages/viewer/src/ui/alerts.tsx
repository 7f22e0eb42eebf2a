import { linkKey } from '@corsim/scenario/internal';
import { useSignal } from '@preact/signals';
import { TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { plural } from '../results/format.js';
import type { Player } from '../run/player.js';
import { firstCause, sentenceOf } from '../run/standstills.js';
import { answer, player, revealStandstill, showsExamples, standstills, tab } from '../state/state.js';
import { IconButton } from './widgets.js';

export function AnswerBar(): JSX.Element | null {
  if (!answer.value) return null;
  const { messages, choices = [] } = answer.value;
  return (
    <div class="bar" role="alert">
      <div class="grow">
        {messages.map(({ severity, text }) => (
          <p key={text} class={severity}>
            {text}
          </p>
        ))}
        <div class="choices">
          {choices.map(([label, choose]) => (
            <button key={label} onClick={choose}>
              {label}
            </button>
          ))}
        </div>
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => (answer.value = undefined)} />
    </div>
  );
}

function StandstillBar(): JSX.Element | null {
  const dismissedFor = useSignal<Player | undefined>(undefined);
  const first = firstCause(standstills.value);
  if (!first || dismissedFor.value === player.value || showsExamples.value) return null;
  const others = new Set(standstills.value.map(({ link }) => linkKey(link))).size - 1;
  return (
    <div class="bar warning" role="status">
      <TriangleAlert />
      <p class="grow">
        {sentenceOf(first)} {others > 0 && `It did so on ${plural(others, 'other link')} too.`}
      </p>
      <button onClick={() => revealStandstill(first)}>Show on the map</button>
      {standstills.value.length > 1 && <button onClick={() => (tab.value = 'Standstills')}>List them</button>}
      <IconButton icon={X} label="Dismiss the standstill" onClick={() => (dismissedFor.value = player.value)} />
    </div>
  );
}

/** What a user must not miss, between the header and the map. */
export function Alerts(): JSX.Element {
  return (
    <>
      <AnswerBar />
      <StandstillBar />
    </>
  );
}
