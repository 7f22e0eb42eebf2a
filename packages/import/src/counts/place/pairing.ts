export interface Pairing {
  /** For each row, its column. */
  chosen: number[];
  /** How much dearer the next best pairing is. */
  margin: number;
}

/**
 * Gives each row a column of its own, at the least cost in all. The last column stands for none, and any number may
 * take it. No cost is negative, and a junction has few enough legs for a search that drops the hopeless.
 */
export function cheapestPairing(costs: readonly (readonly number[])[]): Pairing {
  let [best, second, chosen] = [Infinity, Infinity, [] as number[]];
  const search = (taken: number[], spent: number): void => {
    if (spent >= second) return;
    if (taken.length === costs.length) {
      if (spent < best) [second, best, chosen] = [best, spent, taken];
      else second = spent;
      return;
    }
    costs[taken.length].forEach((cost, column, { length }) => {
      if (column === length - 1 || !taken.includes(column)) search([...taken, column], spent + cost);
    });
  };
  search([], 0);
  return { chosen, margin: second - best };
}
