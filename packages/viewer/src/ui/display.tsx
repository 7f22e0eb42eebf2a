import type { JSX } from 'preact';
import { colourOf, FLEETS, SCALE, TOP_MPH, TURNS } from '../map/palette.js';
import { formatClock, formatNumber, wordsOf } from '../results/format.js';
import { MEASURES } from '../results/spans.js';
import { chosenSpan, colouring, measure, spans, startClock, withNodes } from '../state/state.js';
import { tints } from '../state/tints.js';
import { Check, Choice } from './widgets.js';

const measureOptions = (names: string[]): [string, string][] => names.toSorted().map((name) => [name, wordsOf(name)]);

export function SpanChoice(): JSX.Element {
  const intervals = spans.value.map(
    ({ endSeconds }, i) => [i, `To ${formatClock(startClock() + endSeconds)}`] as const,
  );
  return (
    <Choice<typeof chosenSpan.value>
      label="Interval"
      value={chosenSpan.value}
      options={[['now', 'Current'], ['all', 'Whole run so far'], ...intervals]}
      onChange={(value) => (chosenSpan.value = value)}
    />
  );
}

function Scale({ scale, top, unit }: { scale: string[]; top: number; unit: string }): JSX.Element {
  return (
    <div class="scale" role="img" aria-label={`Legend: 0 to ${formatNumber(top)} ${unit}`}>
      <div>
        {scale.map((background) => (
          <i key={background} style={{ background }} />
        ))}
      </div>
      <div>
        <span>0</span>
        <span>{unit}</span>
        <span>{formatNumber(top)}+</span>
      </div>
    </div>
  );
}

export function Display(): JSX.Element {
  const keys = colouring.value === 'fleet' ? FLEETS : TURNS.slice(0, 4);
  return (
    <section class="card display" aria-label="Display">
      <Choice
        label="Vehicles"
        value={colouring.value}
        options={[
          ['fleet', 'Fleet'],
          ['speed', 'Speed'],
          ['turn', 'Next turn'],
        ]}
        onChange={(value) => (colouring.value = value)}
      />
      {colouring.value === 'speed' ? (
        <Scale scale={SCALE} top={TOP_MPH} unit="mph" />
      ) : (
        <div class="keys">
          {keys.map(([name, paint]) => (
            <span key={name}>
              <i style={{ background: colourOf(paint, 'light') }} />
              {name}
            </span>
          ))}
        </div>
      )}
      <Choice
        label="Links"
        value={measure.value}
        options={[['', 'Plain'], ...measureOptions(Object.keys(MEASURES))]}
        onChange={(value) => (measure.value = value)}
      />
      {measure.value && <SpanChoice />}
      {measure.value &&
        (tints.value ? (
          <Scale {...tints.value} unit={MEASURES[measure.value].unit} />
        ) : (
          <p class="muted">Colours come after the first interval.</p>
        ))}
      <Check label="Node numbers" isOn={withNodes.value} onChange={(isOn) => (withNodes.value = isOn)} />
    </section>
  );
}
