name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # The reference cases are not distributed, so their tests are skipped here. `.ci/run` requires them.
  test:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: ['20', 'lts/*']
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # Elsewhere, the tests that need these are skipped.
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y --no-install-recommends sumo time redis-server
          printf '%s=1\n' CORSIM_REQUIRE_BROWSER CORSIM_REQUIRE_REDIS >>"$GITHUB_ENV"
      - run: npm test
        env:
          CORSIM_REQUIRE_POWERSHELL: '1'
      - if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck

  packages:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        tools:
          - { node: '20', npm: '10' }
          - { node: 'lts/*', npm: '11' }
          - { node: 'lts/*', npm: '12' }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.tools.node }}
      - run: npm install --global npm@${{ matrix.tools.npm }}
      - run: npm run release:check
