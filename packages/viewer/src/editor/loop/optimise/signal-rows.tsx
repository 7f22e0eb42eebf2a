import type { Scenario } from '@corsim/scenario';
import type { JSX } from 'preact';
import { type Choices, type Lockable, LOCKABLE, signalNames, signalsOf } from './choices.js';

interface SignalRowsProps {
  scenario: Scenario;
  choices: Choices;
  onChange(some: Partial<Choices>): void;
}

const VALUES = Object.keys(LOCKABLE) as Lockable[];

const withNodes = (list: number[], nodes: number[], isIn: boolean): number[] =>
  isIn ? [...new Set([...list, ...nodes])] : list.filter((node) => !nodes.includes(node));

/** Which signals are retimed, and what each keeps. The heading's boxes are for them all. */
export function SignalRows({ scenario, choices: { leftAlone, locked }, onChange }: SignalRowsProps): JSX.Element {
  const all = signalsOf(scenario);
  const names = signalNames(scenario, all);

  function row(nodes: number[], name: string, isHeading = false): JSX.Element {
    const Cell = isHeading ? 'th' : 'td';
    const box = (
      label: string,
      words: string,
      has: (node: number) => boolean,
      set: (isOn: boolean) => void,
      disabled = false,
    ): JSX.Element => (
      <Cell key={label}>
        <label class="check">
          <input
            type="checkbox"
            aria-label={label}
            checked={nodes.every(has)}
            indeterminate={nodes.some(has) && !nodes.every(has)}
            disabled={disabled}
            onChange={({ currentTarget }) => set(currentTarget.checked)}
          />
          {words}
        </label>
      </Cell>
    );
    const isRetimed = (node: number): boolean => !leftAlone.includes(node);
    return (
      <tr key={nodes[0]}>
        {box(`Retime ${name}`, isHeading ? 'Retime' : name, isRetimed, (isOn) =>
          onChange({ leftAlone: withNodes(leftAlone, nodes, !isOn) }),
        )}
        {VALUES.map((value) =>
          box(
            `Lock the ${LOCKABLE[value].toLowerCase()} of ${name}`,
            isHeading ? `Lock ${LOCKABLE[value].toLowerCase()}` : '',
            (node) => locked[value].includes(node),
            (isOn) => onChange({ locked: { ...locked, [value]: withNodes(locked[value], nodes, isOn) } }),
            !nodes.some(isRetimed),
          ),
        )}
      </tr>
    );
  }
  return (
    <div class="study-rows across">
      <table aria-label="Signals">
        <thead>{row(all, 'every signal', true)}</thead>
        <tbody>{all.map((node, place) => row([node], names[place]))}</tbody>
      </table>
    </div>
  );
}
