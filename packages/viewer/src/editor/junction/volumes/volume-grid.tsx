import { groupBy, span } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TURN_LABELS } from '@corsim/analysis/internal';
import { approachName } from '../../fields/names.js';
import { period } from '../../state.js';
import { attempt } from '../../working/apply.js';
import type { Junction } from '../case/junction.js';
import { type Column, columnsOf } from './columns.js';
import { demandOf, isHeld, volumeOf } from './demand.js';
import { type Place, readPaste, readVolume } from './paste.js';
import { type Typed, typeVolumes } from './type-volumes.js';

const shownVolume = ({ scenario }: Junction, row: number, { link, turn, exists }: Column): string =>
  exists ? String(Math.round(volumeOf(scenario, row, link, turn))) : '';

/** With headings, as a spreadsheet takes it and as the grid takes it back. */
export function gridText(junction: Junction): string {
  const columns = columnsOf(junction);
  const rows = junction.scenario.periods.map((_, row) => [
    `Period ${row + 1}`,
    ...columns.map((column) => shownVolume(junction, row, column)),
  ]);
  return [['veh/h', ...columns.map(({ label }) => label)], ...rows].map((row) => `${row.join('\t')}\n`).join('');
}

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A row for each period and a column for each movement, with a spreadsheet's keys. */
export function VolumeGrid({ junction }: { junction: Junction }): JSX.Element {
  const { scenario } = junction;
  const { roads, traffic } = demandOf(scenario);
  const [columns, periods] = [columnsOf(junction), scenario.periods.length];
  const table = useRef<HTMLTableElement>(null);
  const [range, setRange] = useState<[anchor: Place, end: Place]>();
  const [fault, setFault] = useState<string>();
  // Not state, since the blur that follows a commit must not commit again.
  const typed = useRef<(Place & { text: string }) | undefined>(undefined);
  const [, redraw] = useState({});

  const between = (a: number, b: number): number[] => span(Math.min(a, b), Math.max(a, b));
  const chosenBy = (at: Place): Place[][] => {
    const [from, to] = range ?? [at, at];
    return between(from.period, to.period).map((row) =>
      between(from.column, to.column).map((column) => ({ period: row, column })),
    );
  };
  const isChosen = (at: Place): boolean =>
    Boolean(range) &&
    chosenBy(at)
      .flat()
      .some((each) => each.period === at.period && each.column === at.column);
  const inputAt = (at: Place): HTMLInputElement | null =>
    table.current!.querySelector(`[data-at="${at.period} ${at.column}"]`);
  const cellsOf = (places: Place[], volumeAt: (at: Place) => number): Typed[] =>
    places.flatMap((at) =>
      columns[at.column].exists ? { ...columns[at.column], period: at.period, volume: volumeAt(at) } : [],
    );
  function put(label: string, cells: () => Typed[]): void {
    typed.current = undefined;
    setFault(attempt(label, () => typeVolumes(scenario, cells())));
    redraw({});
  }
  function commit(): boolean {
    const at = typed.current;
    if (!at) return true;
    const [reading, { label }] = [readVolume(at.text), columns[at.column]];
    if ('refusal' in reading) setFault(`${label} is “${at.text}”. ${reading.refusal}`);
    else put(`Type the ${label} volume`, () => cellsOf([at], () => reading.value));
    return 'value' in reading;
  }
  /** The next cell that takes a volume. */
  function beyond(at: Place, [down, right]: number[]): Place | undefined {
    const next = { period: at.period + down, column: at.column + right };
    if (next.period < 0 || next.period >= periods || !columns[next.column]) return undefined;
    return columns[next.column].exists ? next : beyond(next, [down, right]);
  }
  function onKeyDown(event: KeyboardEvent, at: Place): void {
    const { key, shiftKey } = event;
    const input = event.currentTarget as HTMLInputElement;
    const isCommand = event.ctrlKey || event.metaKey;
    const back = shiftKey ? -1 : 1;
    const move =
      key === 'Enter' ? (periods > 1 ? [back, 0] : [0, back]) : Object.hasOwn(MOVES, key) ? MOVES[key] : undefined;
    // Within a number that is being mended, left and right move the caret.
    const isInText =
      input.selectionStart === input.selectionEnd &&
      (key === 'ArrowLeft'
        ? input.selectionStart! > 0
        : key === 'ArrowRight' && input.selectionEnd! < input.value.length);
    if (move && shiftKey && key !== 'Enter')
      setRange([range?.[0] ?? at, beyond(range?.[1] ?? at, move) ?? range?.[1] ?? at]);
    else if (move && !isInText) {
      if (commit())
        requestFocus(
          beyond(at, move) ??
            (key === 'Enter' && periods > 1
              ? beyond({ ...at, period: shiftKey ? periods - 1 : 0 }, [0, back])
              : undefined) ??
            at,
        );
    } else if (key === 'Escape' && (typed.current ?? range ?? fault)) {
      typed.current = undefined;
      setFault(undefined);
      requestFocus(at);
    } else if (key === 'Delete' && !typed.current) put('Clear volumes', () => cellsOf(chosenBy(at).flat(), () => 0));
    else if (key === 'F2') input.setSelectionRange(input.value.length, input.value.length);
    else if (isCommand && key === 'a' && !typed.current)
      setRange([
        { period: 0, column: 0 },
        { period: periods - 1, column: columns.length - 1 },
      ]);
    else if (isCommand && key === 'd') {
      const rows = chosenBy(at);
      const top = rows.length > 1 ? rows[0][0].period : Math.max(0, at.period - 1);
      put('Fill volumes down', () =>
        cellsOf(rows.flat(), ({ column }) => Number(shownVolume(junction, top, columns[column]))),
      );
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
  function requestFocus(at: Place): void {
    const input = inputAt(at)!;
    setRange(undefined);
    redraw({});
    if (input === document.activeElement) requestAnimationFrame(() => typed.current ?? input.select());
    else input.focus();
  }
  function onPaste(event: ClipboardEvent, at: Place): void {
    const text = event.clipboardData!.getData('text/plain');
    const chosen = chosenBy(at);
    const single = readVolume(text.trim());
    event.preventDefault();
    if ('value' in single) put('Paste volumes', () => cellsOf(chosen.flat(), () => single.value));
    else {
      // A row that starts with a movement that is not there still starts at the first column.
      const { period: row, column } = chosen[0][0];
      const start = columns.slice(0, column).some(({ exists }) => exists) ? column : 0;
      put('Paste volumes', () => readPaste(text, { columns, periods }, { period: row, column: start }));
    }
  }
  function onCopy(event: ClipboardEvent, at: Place): void {
    if (!range) return;
    const rows = chosenBy(at).map((row) =>
      row.map((each) => shownVolume(junction, each.period, columns[each.column])).join('\t'),
    );
    event.clipboardData!.setData('text/plain', `${rows.join('\n')}\n`);
    event.preventDefault();
  }

  const approaches = [...groupBy(columns, ({ link }) => link).values()];
  const edgeOf = (column: Column): string => (approaches.some(([first]) => first === column) ? 'starts' : '');
  function cell(at: Place): JSX.Element {
    const column = columns[at.column];
    const own =
      typed.current?.period === at.period && typed.current.column === at.column ? typed.current.text : undefined;
    const follows = !isHeld(traffic[at.period], roads.get(column.link)!);
    return (
      <td
        key={at.column}
        class={`${edgeOf(column)} ${isChosen(at) ? 'is-chosen' : ''}`}
        onPointerEnter={({ buttons }) => buttons === 1 && extendTo(at)}
      >
        {column.exists ? (
          <input
            data-at={`${at.period} ${at.column}`}
            class={follows && own === undefined ? 'follows' : ''}
            inputMode="numeric"
            autocomplete="off"
            aria-label={periods > 1 ? `${column.label}, period ${at.period + 1}` : column.label}
            aria-invalid={own !== undefined && 'refusal' in readVolume(own)}
            value={own ?? shownVolume(junction, at.period, column)}
            onInput={({ currentTarget }) => ((typed.current = { ...at, text: currentTarget.value }), redraw({}))}
            onFocus={({ currentTarget }) => (currentTarget.select(), setRange(undefined), (period.value = at.period))}
            onMouseDown={(event) => event.shiftKey && (event.preventDefault(), extendTo(at))}
            onBlur={() => commit() || (typed.current = undefined)}
            onKeyDown={(event) => onKeyDown(event, at)}
            onPaste={(event) => onPaste(event, at)}
            onCopy={(event) => onCopy(event, at)}
          />
        ) : (
          <span title={`There is no ${column.label}. Allow it under Lanes.`}>–</span>
        )}
      </td>
    );
  }
  function extendTo(end: Place): void {
    const focus = table.current!.querySelector<HTMLElement>('input:focus')?.dataset['at']?.split(' ').map(Number);
    if (focus) setRange([{ period: focus[0], column: focus[1] }, end]);
  }
  return (
    <>
      <div class="volume-grid">
        <table ref={table} aria-label="Turning volumes, in vehicles an hour">
          <thead>
            <tr>
              {periods > 1 && <td rowSpan={2} />}
              {approaches.map(({ 0: { link, bound }, length }) => (
                <th key={bound} class="starts" scope="colgroup" colSpan={length} title={approachName(scenario, link)}>
                  {bound}
                </th>
              ))}
            </tr>
            <tr>
              {columns.map((column) => (
                <th key={column.label} class={edgeOf(column)} scope="col">
                  {TURN_LABELS[column.turn]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {scenario.periods.map((_, row) => (
              <tr key={row} class={periods > 1 && row === period.value ? 'is-shown' : ''}>
                {periods > 1 && (
                  <th scope="row" title={`Period ${row + 1}`}>
                    {row + 1}
                  </th>
                )}
                {columns.map((__, column) => cell({ period: row, column }))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {fault && (
        <p class="error" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
