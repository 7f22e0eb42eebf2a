import { Pause, Play, RotateCcw, Square, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatClock } from '../results/format.js';
import { pauseAfterWarmUp, speed, SPEEDS, type Player } from '../run/player.js';
import { complain } from '../state/open.js';
import { restart } from '../state/restart.js';
import { runSeconds, startClock } from '../state/state.js';
import { Check, Choice, IconButton } from './widgets.js';

const speedName = (times: number): string =>
  times === 1 ? 'Real time' : times === Infinity ? 'Flat out' : `${times}×`;

export function Transport({ player }: { player: Player }): JSX.Element {
  const [step, last, ended, isPlaying] = [
    player.step.value,
    player.lastStep,
    player.ended.value,
    player.isPlaying.value,
  ];
  const isWarmUp = runSeconds.value < 0;
  const clock = formatClock(isWarmUp ? step : startClock() + runSeconds.value);
  const [count, progress] = [player.shown.value?.ids.length, player.progress.value];
  const stage = ended && step === last ? ended : isWarmUp ? 'warm-up' : isPlaying ? 'running' : 'paused';
  const status = player.isWaiting.value
    ? `working…${progress === undefined ? '' : ` ${Math.floor(100 * progress)}%`}`
    : count === undefined
      ? 'failed: see the messages'
      : `${stage} · ${count.toLocaleString('en-US')} vehicles`;
  const percent = (steps: number): string => `${(100 * steps) / (last || 1)}%`;
  return (
    <section class="transport" aria-label="Run console">
      <IconButton icon={RotateCcw} label="Start again" onClick={() => restart().catch(complain)} />
      <IconButton icon={StepBack} label="Step back" shortcut="←" onClick={() => player.stepBy(-1)} />
      <IconButton
        class="primary play"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={() => player.toggle()}
      />
      <IconButton icon={StepForward} label="Step" shortcut="→" onClick={() => player.stepBy(1)} />
      <IconButton icon={Square} label="Abort" disabled={ended !== undefined} onClick={() => player.abort()} />
      <div class="clock" role="timer">
        <b>{clock}</b>
        <span class="muted">{status}</span>
        {progress !== undefined && <progress aria-label="Progress to this moment" value={progress} />}
      </div>
      <input
        class="grow"
        type="range"
        aria-label="Time"
        aria-valuetext={clock}
        max={last}
        value={step}
        style={{ '--shown': percent(step), '--reached': percent(player.reached.value) }}
        onInput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
      />
      {isWarmUp && !ended && <button onClick={() => player.skipWarmUp()}>Skip warm-up</button>}
      {isWarmUp && !ended && (
        <Check
          label="Pause after warm-up"
          isOn={pauseAfterWarmUp.value}
          onChange={(isOn) => (pauseAfterWarmUp.value = isOn)}
        />
      )}
      <Choice
        label="Speed"
        value={speed.value}
        options={SPEEDS.map((times) => [times, speedName(times)])}
        onChange={(value) => (speed.value = value)}
      />
    </section>
  );
}
