/** The trip table cannot be loaded onto the streets. The message names the trips and says why. */
export class AssignmentError extends Error {
  override readonly name = 'AssignmentError';
}
