/** A run cannot go on, for a reason that lies in its input. */
export class SimulationError extends Error {
  override readonly name = 'SimulationError';
}
