import type { OpenCase } from '../../state/case.js';

/** Why a case cannot be run, if it cannot. */
export function hindranceOf({ scenario, faults, scene }: OpenCase): string | undefined {
  if (scene.network.roads.length === 0) return 'There is nothing to run yet. Draw a street or a freeway first.';
  if (scenario) return undefined;
  const errors = faults.filter(({ severity }) => severity === 'error');
  const count = errors.length > 1 ? `${errors.length} errors, which Messages lists. The first:` : 'an error.';
  return `The case cannot run, since it has ${count} ${errors[0]?.text ?? ''}`.trim();
}
