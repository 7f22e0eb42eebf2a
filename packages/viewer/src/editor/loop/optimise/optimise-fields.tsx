import { LEAST_BUDGET, USUAL_CYCLES, USUAL_MAX_DELAY, usualBudget } from '@corsim/optimize/internal';
import type { Scenario } from '@corsim/scenario';
import type { JSX } from 'preact';
import { Check, Choice } from '../../../ui/widgets.js';
import { NumberField, type NumberInputProps } from '../../fields/number-input.js';
import { type Choices, routeOf, signalNames, signalsOf, streetsOf } from './choices.js';
import { SignalRows } from './signal-rows.js';

interface FieldsProps {
  scenario: Scenario;
  choices: Choices;
  onChange(some: Partial<Choices>): void;
}

function RouteFields({ scenario, choices, onChange }: FieldsProps): JSX.Element {
  const [route, signals] = [routeOf(choices, scenario), signalsOf(scenario)];
  const ends = signalNames(scenario, signals).map((name, place) => [signals[place], name] as const);
  return (
    <>
      <Choice
        label="Along"
        value={typeof route === 'string' ? route : ''}
        options={[...streetsOf(scenario).map((street) => [street, street] as const), ['', 'Between two signals']]}
        onChange={(street) => onChange({ route: street || [signals[0], signals[signals.length - 1]] })}
      />
      {typeof route !== 'string' && (
        <>
          <Choice
            label="From"
            value={route[0]}
            options={ends}
            onChange={(node) => onChange({ route: [node, route[1]] })}
          />
          <Choice
            label="To"
            value={route[1]}
            options={ends}
            onChange={(node) => onChange({ route: [route[0], node] })}
          />
        </>
      )}
    </>
  );
}

export function OptimiseFields(props: FieldsProps): JSX.Element {
  const { scenario, choices, onChange } = props;
  /** Left empty, it is the optimiser's own. */
  const optional = (name: 'minCycle' | 'maxCycle' | 'maxDelay' | 'budget'): Omit<NumberInputProps, 'label'> => ({
    value: choices[name],
    placeholder: 'Auto',
    isWhole: true,
    min: 1,
    max: 999,
    onChange: (value) => onChange({ [name]: value }),
    onClear: () => onChange({ [name]: undefined }),
  });
  const check = (name: 'halfCycles' | 'keepShortSplits' | 'hasPlanEachPeriod', label: string): JSX.Element => (
    <Check label={label} isOn={choices[name]} onChange={(isOn) => onChange({ [name]: isOn })} />
  );
  return (
    <>
      <fieldset>
        <legend>Aim</legend>
        <Choice
          label="Objective"
          value={choices.objective}
          options={[
            ['delay', 'Least delay'],
            ['stops', 'Delay and stops'],
            ['progression', 'Progression'],
            ['personDelay', 'Least person delay'],
            ['fuel', 'Least fuel'],
          ]}
          onChange={(objective) => onChange({ objective })}
        />
        {choices.objective === 'progression' && <RouteFields {...props} />}
        <NumberField
          label="Limit on any delay"
          {...optional('maxDelay')}
          unit="s"
          max={9999}
          placeholder={String(USUAL_MAX_DELAY)}
        />
        <NumberField
          label="Budget of runs"
          {...optional('budget')}
          min={LEAST_BUDGET}
          max={100_000}
          placeholder={String(
            usualBudget(signalsOf(scenario).filter((node) => !choices.leftAlone.includes(node)).length),
          )}
        />
        {scenario.periods.length > 1 && check('hasPlanEachPeriod', 'A plan of its own for each period')}
      </fieldset>
      <fieldset>
        <legend>Cycle</legend>
        <NumberField
          label="Shortest cycle"
          {...optional('minCycle')}
          unit="s"
          placeholder={String(USUAL_CYCLES.least)}
        />
        <NumberField label="Longest cycle" {...optional('maxCycle')} unit="s" class="has-default" />
        {check('halfCycles', 'A signal may run at half the cycle')}
        {check('keepShortSplits', 'Splits too short for pedestrians may stay')}
      </fieldset>
      <SignalRows {...props} />
    </>
  );
}
