import type { TurnName } from '@corsim/scenario';
import { countsAs, TURNS } from '@corsim/scenario/internal';
import type {
  ApproachIndications,
  Frame,
  FrameIncident,
  IndicationName,
  LinkDescription,
  RunView,
  Sink,
} from '@corsim/txd';
import { checkNodes } from '../format.js';
import type { OpenOutput } from '../output.js';
import { SignalList } from './signal-list.js';
import { SignalCode, type IncidentRecord, type SignalRecord } from './time-step.js';
import { StepFiles, type TimeStepOptions } from './write-steps.js';

const SIGNAL_CODES: Record<IndicationName, number> = {
  go: SignalCode.green,
  protected: SignalCode.green,
  permitted: SignalCode.permitted,
  amber: SignalCode.amber,
  red: SignalCode.red,
  stop: SignalCode.none,
  yield: SignalCode.none,
};
const INCIDENT_KINDS = { freeway: 1, longEvent: 2, parking: 3, shortEvent: 4 } as const;
const LANE_STATES = { rubbernecking: 1, blocked: 2 } as const;
const MODELS = { street: 3, freeway: 8 } as const;
const MAX_U32 = 2 ** 32 - 1;

function wholeSeconds(seconds: number): number {
  return Math.max(0, Math.min(MAX_U32, Math.round(seconds)));
}

/** From the most restrictive to the least. */
const FREEDOM: number[] = [SignalCode.red, SignalCode.amber, SignalCode.permitted, SignalCode.green, SignalCode.none];

/**
 * As in CORSIM's files, a diagonal that the link lacks shows what the through movement does. The left and the right turn
 * show the freest of the movements that count as them.
 */
function signalRecord(link: LinkDescription, { indications, diagonalSide }: ApproachIndications): SignalRecord {
  const further = link.furtherMovements?.map(({ name }) => name) ?? [];
  const codeOf = (name: TurnName): number => SIGNAL_CODES[indications[TURNS.indexOf(name)]];
  const turn = (side: 'left' | 'right'): number => {
    const codes = [side, ...further.filter((name) => countsAs(name) === side)].map(codeOf);
    return FREEDOM.findLast((code) => codes.includes(code))!;
  };
  const diagonal = (side: 'left' | 'right'): number =>
    codeOf(diagonalSide === side ? 'diagonal' : further.includes(`${side}Diagonal`) ? `${side}Diagonal` : 'through');
  const codes = [turn('left'), diagonal('left'), codeOf('through'), diagonal('right'), turn('right')];
  return { upNode: link.upNode, downNode: link.downNode, codes };
}

function meterRecord({ upNode, downNode }: LinkDescription, { isGreen }: Frame['meters'][number]): SignalRecord {
  const { none, green, red } = SignalCode;
  return { upNode, downNode, codes: [none, none, isGreen ? green : red, none, none] };
}

function incidentRecord({ upNode, downNode, model }: LinkDescription, incident: FrameIncident): IncidentRecord {
  // A blockage that began in the warm-up is given the part of its life that the file covers.
  const startSeconds = wholeSeconds(incident.startSeconds);
  return {
    ...incident,
    upNode,
    downNode,
    kind: INCIDENT_KINDS[incident.kind],
    startSeconds,
    durationSeconds: wholeSeconds(incident.startSeconds + incident.durationSeconds - startSeconds),
    model: MODELS[model],
    active: incident.isActive ? 1 : 0,
    lanes: incident.lanes.map(({ lane, state }) => ({ lane, state: LANE_STATES[state] })),
  };
}

/** Entry links are in none of the files. */
function onRoads<Item extends { link: number }, Result>(
  links: readonly LinkDescription[],
  items: readonly Item[],
  record: (link: LinkDescription, item: Item) => Result,
): Result[] {
  const records: Result[] = [];
  for (const item of items) if (!links[item.link].isEntry) records.push(record(links[item.link], item));
  return records;
}

/**
 * A sink that writes the .ts0, any later files and the .tsi of one run.
 *
 * A step's signals are those of the second that follows it, so each step waits for the next frame. The last step has
 * none to wait for, and repeats what was last shown.
 */
export function createTimeStepSink(open: OpenOutput, options: TimeStepOptions = {}): Sink {
  const files = new StepFiles(open, options);
  const signals = new SignalList();
  let meters = new SignalList();
  let isWaiting = false;

  /** By place in `signals`. Most approaches show what they did in the step before. */
  const listed: ApproachIndications[] = [];

  function listSignals(links: readonly LinkDescription[], states: readonly ApproachIndications[]): void {
    let place = 0;
    for (const state of states) {
      if (state !== listed[place]) {
        if (links[state.link].isEntry) continue;
        listed[place] = state;
        signals.set(place, signalRecord(links[state.link], state));
      }
      place++;
    }
    signals.keep((listed.length = place));
  }

  function endStep(): void {
    if (!isWaiting) return;
    isWaiting = false;
    files.end(signals, meters);
  }

  return {
    start: ({ description }): void => checkNodes(description.links),
    step(run: RunView): void {
      const { links } = run.description;
      const frame = run.frame();
      listSignals(links, frame.signals);
      meters = SignalList.of(onRoads(links, frame.meters, meterRecord));
      endStep();

      files.begin(run.time - 1);
      files.links(links, frame.vehicles);
      files.endTraffic(onRoads(links, frame.incidents, incidentRecord));
      isWaiting = true;
    },
    end(): void {
      endStep();
      files.flush();
    },
  };
}
