#!/usr/bin/env node
require('./start.js').exported.main();
