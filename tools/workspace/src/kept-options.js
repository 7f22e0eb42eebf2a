// Without a `--` before them, npm takes options for its own, and passes them on only as variables. In PowerShell the
// `npm.ps1` of Node 20 loses that `--`. The values cannot be matched to their options again, so the call is refused.

/** A user's .npmrc may set these, and the loss of neither goes unnoticed. */
const NPM_SETTINGS = ['--version', '--force'];

/** npm reads `--sync` as `-s -y -n -c`, and the last of those as `--call`. */
const VARIABLES = /** @type {Record<string, string>} */ ({ '--sync': 'call' });

/**
 * @param {string[]} options The command's, such as `--out-dir` and `-o`.
 * @param {NodeJS.ProcessEnv} environment
 * @returns {string | undefined} What is wrong, if npm kept any of them.
 */
export function complainOfKeptOptions(options, environment = process.env) {
  const kept = options.filter((option) => {
    const name = VARIABLES[option] ?? option.replace(/^-+(no-)?/, '').replaceAll('-', '_');
    return !NPM_SETTINGS.includes(option) && environment[`npm_config_${name}`] !== undefined;
  });
  if (kept.length === 0) return undefined;
  return (
    `npm kept ${kept.join(', ')} for itself, as it does in PowerShell or with no "--". ` +
    'Type "node corsim" in place of "npm start --".'
  );
}
