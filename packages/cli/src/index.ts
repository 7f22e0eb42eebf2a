// The command as an ES module. `bin/corsim.js` starts sooner, by doing without Node's loader for those.
import { askForBytecode, main } from './main.js';

main();

// `bin/start.js` calls these, and gives `main` an argument. The bundler would otherwise take both for unused.
export { askForBytecode, main };
