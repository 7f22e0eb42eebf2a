/** Park and Miller's generator. The search has to ask for the same runs every time, or it could not be resumed. */
export function randomNumbers(seed = 20_011): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
