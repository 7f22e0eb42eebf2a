// Loads all that a plain run needs, as one script, with the bytecode that V8 made of it during the build. Another
// version of Node refuses that bytecode, and compiles the script as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/start.script');
const bytecodeFile = join(__dirname, '../dist/start.bytecode');
const url = pathToFileURL(filename).href;

const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });

// A script cannot import by itself.
const importModule = (/** @type {string} */ name) => import(name.startsWith('.') ? new URL(name, url).href : name);

const loaded = { exports: /** @type {typeof import('../src/main.js')} */ ({}) };
script.runInThisContext()(loaded, require, importModule, url);

module.exports = { exported: loaded.exports, script, bytecodeFile };
