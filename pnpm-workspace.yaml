packages:
  - packages/*
  - tools/*
  - examples/*

# These ship their binaries as ordinary packages and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - nx

# The silence in .npmrc is meant for npm alone.
loglevel: info
