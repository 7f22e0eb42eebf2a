import type { ChannelizedRight, StreetLink, TurnName } from '@corsim/scenario';
import { capitalised, channelOf, linkKey, span, turnWords } from '@corsim/scenario/internal';
import { isEqual } from '@corsim/scenario/internal/formats';
import { Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { approachName } from '../../fields/names.js';
import { NumberInput } from '../../fields/number-input.js';
import { picked } from '../../state.js';
import { apply, attempt } from '../../working/apply.js';
import { fromTheLeft, type Junction } from '../case/junction.js';
import { planAt } from '../case/plans.js';
import { Arrows } from '../parts/arrows.js';
import { Select } from '../parts/select.js';
import { type Chosen, LaneDiagram, laneName } from './lane-diagram.js';
import { layoutOf, type Side } from './layout.js';
import { Markings, possibleTurnsOf } from './markings.js';
import { changeLanes } from './write-lanes.js';
import './lanes.css';

interface ToolProps {
  junction: Junction;
  link: StreetLink;
  remark(label: string, change: (markings: Markings) => void): void;
}

const POCKET_LANES = span(0, 3).map((count) => [count, ['None', '1 lane', '2 lanes', '3 lanes'][count]] as const);

const CHANNELS = [
  [undefined, 'Not channelised'],
  ['yield', 'Channel, yield'],
  ['free', 'Channel, free'],
  ['stop', 'Channel, stop'],
  ['signal', 'Channel, signal'],
] as const;

function PocketRow({ junction, link, side, remark }: ToolProps & { side: Side }): JSX.Element {
  const [pocket, name] = [link[`${side}Pocket`], `${capitalised(side)} pocket`];
  const isPossible = link.length > 0 && new Markings(junction, link).turnsFor(side).length > 0;
  const least = side === 'right' ? (channelOf(link)?.radius ?? 1) : 1;
  return (
    <div class="junction-row">
      <span>{name}</span>
      <Select
        label={name}
        value={pocket?.lanes ?? 0}
        options={POCKET_LANES}
        disabled={!pocket && !isPossible}
        onChange={(count) => remark(`Change the ${side} pocket`, (markings) => markings.setPocket(side, count))}
      />
      {pocket && (
        <NumberInput
          label={`${name} length`}
          value={pocket.length}
          unit="ft"
          min={least}
          max={link.length}
          onChange={(feet) =>
            attempt(`Change the ${side} pocket’s length`, () =>
              changeLanes(junction, link, ({ lengths }) => (lengths[side] = feet)),
            )
          }
        />
      )}
    </div>
  );
}

function ChannelRow({ junction, link, remark }: ToolProps): JSX.Element {
  const channel = channelOf(link);
  const withChannel =
    (members: ChannelizedRight) =>
    (markings: Markings): void =>
      markings.channelise({ ...link.channelizedRight, ...members });
  return (
    <div class="junction-row">
      <span>Right turn</span>
      <Select
        label="Channelised right turn"
        value={channel?.control}
        options={CHANNELS}
        onChange={(control) =>
          remark(
            'Change the channelised right turn',
            control ? withChannel({ control }) : (markings): void => markings.channelise(undefined),
          )
        }
      />
      {channel && (
        <NumberInput
          label="Channel radius"
          value={channel.radius}
          unit="ft"
          min={1}
          max={link.length || undefined}
          onChange={(radius) =>
            attempt('Change the channel’s radius', () => changeLanes(junction, link, withChannel({ radius })))
          }
        />
      )}
    </div>
  );
}

function TurnsRow({ junction, link, remark }: ToolProps): JSX.Element {
  const set = (turn: TurnName, isAllowed: boolean): void =>
    remark(`${isAllowed ? 'Allow' : 'Ban'} the ${turnWords(turn)} movement`, (markings) =>
      isAllowed ? markings.allow(turn) : markings.ban(turn),
    );
  return (
    <div class="junction-row">
      <span>Allowed</span>
      <div class="allowed" role="group" aria-label="Allowed movements">
        {fromTheLeft(link, [...possibleTurnsOf(junction, link).keys()]).map((turn) => (
          <label key={turn} class="check">
            <input
              type="checkbox"
              checked={link.receivers[turn] !== undefined}
              onChange={({ currentTarget }) => set(turn, !(currentTarget.checked = !currentTarget.checked))}
            />
            {capitalised(turnWords(turn))}
          </label>
        ))}
      </div>
    </div>
  );
}

export function LanesTab({ junction }: { junction: Junction }): JSX.Element {
  const { scenario, node, approaches } = junction;
  const [wanted, choose] = useState<Chosen>();
  const { link } = approaches.find((each) => each.link.upNode === wanted?.upNode) ?? approaches[0];
  const lanes = layoutOf(link);
  const place = Math.min(wanted?.place ?? 0, lanes.length - 1);
  const lane = lanes[place];
  const remark: ToolProps['remark'] = (label, change) =>
    apply(label, () =>
      changeLanes(junction, link, (markings) => {
        const [own, before] = [markings.lanes[place], [...markings.lanes]];
        change(markings);
        // The choice stays with its lane, or goes to one that is new.
        const next = markings.lanes.find((each) => !before.includes(each)) ?? own;
        choose({ upNode: link.upNode, place: markings.lanes.includes(next) ? markings.lanes.indexOf(next) : place });
      }),
    );
  const tools = { junction, link, remark };
  const turns = lane.pocket
    ? new Markings(junction, link).turnsFor(lane.pocket)
    : [...possibleTurnsOf(junction, link).keys()];
  const isCircle = planAt(scenario, node, 0)?.control.kind === 'roundabout';
  const changedIn = scenario.periods.findIndex(({ streetOperations }) =>
    streetOperations.some((each) => linkKey(each) === linkKey(link) && !isEqual(each.lanes, link.lanes)),
  );
  return (
    <>
      <LaneDiagram junction={junction} chosen={{ upNode: link.upNode, place }} onChoose={choose} />
      <header>
        <h3>
          {approachName(scenario, link)} <span class="muted">{laneName(lanes, place)}</span>
        </h3>
        <button
          type="button"
          class="quiet"
          title="Speed, name and all else of this street"
          onClick={() => (picked.value = { links: [{ upNode: link.upNode, downNode: node }] })}
        >
          Street…
        </button>
      </header>
      <div class="junction-row lane-tools">
        <div class="arrow-toggles" role="group" aria-label="Arrows of the lane">
          {fromTheLeft(link, [...new Set([...turns, ...lane.movements])]).map((turn) => (
            <button
              key={turn}
              type="button"
              aria-label={`${capitalised(turnWords(turn))} arrow`}
              title={`${capitalised(turnWords(turn))} arrow`}
              aria-pressed={lane.movements.includes(turn)}
              onClick={() =>
                remark('Change a lane’s arrows', (markings) => markings.toggle(markings.lanes[place], turn))
              }
            >
              <Arrows link={link} turns={[turn]} />
            </button>
          ))}
        </div>
        <button type="button" onClick={() => remark('Add a lane', (markings) => markings.addLane())}>
          <Plus /> Add lane
        </button>
        <button
          type="button"
          disabled={!lane.pocket && link.lanes.length === 1}
          onClick={() => remark('Remove a lane', (markings) => markings.removeLane(markings.lanes[place]))}
        >
          <Minus /> Remove
        </button>
      </div>
      <PocketRow {...tools} side="left" />
      <PocketRow {...tools} side="right" />
      {link.receivers.right !== undefined && !isCircle && <ChannelRow {...tools} />}
      <TurnsRow {...tools} />
      {scenario.periods.length > 1 && (
        <p class="muted">
          Lanes hold in every period.{changedIn >= 0 && ` Period ${changedIn + 1} changes their use, under Street.`}
        </p>
      )}
    </>
  );
}
