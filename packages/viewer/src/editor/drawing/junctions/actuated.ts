import type { ActuatedSignalInput, StreetLinkInput, TurnName } from '@corsim/scenario';
import type { Sketch } from '../sketch/sketch.js';

export function extendActuated(
  sketch: Sketch,
  signal: ActuatedSignalInput,
  added: Map<StreetLinkInput, TurnName[]>,
): void {
  void [sketch, signal, added];
}
