import {
  type Diagnostic,
  type Driving,
  type Edit,
  type EditStep,
  formatDiagnostic,
  type Scenario,
} from '@corsim/scenario';
import { editFile, readScenario } from '@corsim/trf';
import { ByLink } from '@corsim/scenario/internal';
import { CalibrationError } from '../validation/thresholds.js';
import type { Adjustment, Setting } from './settings.js';

export interface Variant {
  /** A .trf file or scenario JSON, as the case is. */
  bytes: Uint8Array;
  scenario: Scenario;
  /** What makes it of the case. Absent if it is the case itself. */
  edits?: readonly Edit[];
}

function pathOf({ link, target }: Setting): EditStep[] {
  const [street, freeway] = ['streets', 'freeways'].map((model) => [model, 'links', link]);
  switch (target.field) {
    case 'dischargeHeadway':
    case 'startupLostTime':
      return [...street, target.field];
    case 'streetMph':
      return [...street, 'freeFlowMph'];
    case 'freewayMph':
      return [...freeway, 'freeFlowMph'];
    case 'sensitivityPercent':
      return [...freeway, target.field];
    case 'exitSign':
      return [...freeway, 'offRamp', 'signDistance'];
    case 'mergeSign':
      return [...freeway, 'anticipation', 'distance'];
    case 'dropSign':
      return [...freeway, 'addsAndDrops', { kind: 'drop', position: target.position }, 'signDistance'];
    case 'incidentSign': {
      const { position, startSeconds } = target;
      return ['freeways', 'incidents', { ...link, position, startSeconds }, 'signDistance'];
    }
    case 'entryVolume': {
      const { period, atSeconds } = target;
      const volume = atSeconds === undefined ? ['vehiclesPerHour'] : ['profile', 'points', { atSeconds }, 'value'];
      return ['periods', period, 'entries', link, ...volume];
    }
  }
}

function refuse(diagnostics: readonly Diagnostic[]): never {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new CalibrationError(errors.map((error) => formatDiagnostic(error, 'case')).join('\n'));
}

/** Each variant is written and read back, so what is simulated is exactly what its file says, with the defaults that follow. */
export class EditableCase {
  readonly original: Variant;

  /** @throws CalibrationError if the case has errors. */
  constructor(
    source: string | Uint8Array,
    private readonly driving?: Driving,
  ) {
    const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
    const { scenario, diagnostics } = readScenario(bytes, { driving });
    this.original = { bytes, scenario: scenario ?? refuse(diagnostics) };
  }

  with(adjustments: readonly Adjustment[]): Variant {
    if (adjustments.length === 0) return this.original;
    const edits = adjustments.map(({ setting, value }) => ({ kind: 'set', path: pathOf(setting), value }) as const);
    const { bytes, scenario, diagnostics } = editFile(this.original.bytes, edits);
    if (!bytes || !scenario) return refuse(diagnostics);
    if (this.driving === undefined) return { bytes, scenario, edits };
    const read = readScenario(bytes, { driving: this.driving });
    return { bytes, scenario: read.scenario ?? refuse(read.diagnostics), edits };
  }

  /** With the values that are simulated: a headway that is the default of the file's own driving is read as the other's. */
  asRead(adjustments: readonly Adjustment[]): readonly Adjustment[] {
    if (this.driving === undefined) return adjustments;
    const links = ByLink.of(this.with(adjustments).scenario.streets.links);
    return adjustments.flatMap((adjustment) => {
      const { link, target, coded } = adjustment.setting;
      if (target.field !== 'dischargeHeadway') return adjustment;
      const value = links.get(link)!.dischargeHeadway;
      return value === coded ? [] : { ...adjustment, value };
    });
  }
}
