// Prints the longest standstill of each valid reference case. Its one argument is the number of runs, 30 by default.
import { loadCase, VALID_CASES } from './cases.js';
import { longestStandstill } from './standstill.js';

const runs = Array.from({ length: Number(process.argv[2] ?? 30) }, (_, i) => i + 1);

for (const base of VALID_CASES) {
  const found = runs.map((run) => ({ run, ...longestStandstill(loadCase(base, run)) }));
  const [{ seconds, link, run }] = found.toSorted((a, b) => b.seconds - a.seconds);
  const long = found.filter((each) => each.seconds >= 600).length;
  console.log(`${base}: ${seconds} s on ${link} in run ${run}; ten minutes or more in ${long} of ${runs.length} runs`);
}
