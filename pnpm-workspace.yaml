packages:
  - packages/*
  - tools/*
  - examples/*

# Both ship their binaries as ordinary packages and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - nx

# The silence in .npmrc is meant for npm alone.
loglevel: info
