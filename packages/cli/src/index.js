// The command as an ES module. `bin/corsim.js` starts sooner, by doing without Node's loader for those.
import { main } from './main.js';
main();
// Other callers give it an argument, which the bundler would otherwise take for unused.
export { main };
