const EXAMPLES = `
Examples:
  corsim measures freewayLink                    one class
  corsim measures queue                          every measure with "queue" in its name
  corsim measures streetLane --objects main.trf  the lanes of a case`;
export function addMeasuresCommand(program, start) {
  program
    .command('measures')
    .description('list the measures, with their units and definitions')
    .argument('[PATTERN]', 'a class, a measure or class.Measure, with * and ? as wildcards')
    .option('--objects <case>', "list that case's objects of those classes instead")
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((pattern, options) => start(async () => (await import('./measures.js')).listMeasures(pattern, options)));
}
