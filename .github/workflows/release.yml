name: Release

# Started by hand, once the new versions and changelogs are on main. See docs/develop/releasing.md.
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  publish:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    environment: npm
    permissions:
      contents: write # to push the tags
      id-token: write # for npm's trusted publishing, and to sign the provenance
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # Trusted publishing needs npm 11.5.1 or later, which this has. pnpm packs, and has that npm publish.
          node-version: 24
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends sumo time redis-server
      - run: npm test
        env:
          CORSIM_REQUIRE_BROWSER: '1'
          CORSIM_REQUIRE_POWERSHELL: '1'
          CORSIM_REQUIRE_REDIS: '1'
      - run: npm run release:check

      - name: Name this repository in each package, for its provenance and its README's links
        run: |
          for folder in packages/*; do
            (cd "$folder" && npm pkg set repository.type=git "repository.directory=$folder" \
              "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git")
          done

      - name: Publish and tag every version that is new
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR_ID+$GITHUB_ACTOR@users.noreply.github.com"
          npm run release:publish
          git push --tags
        env:
          NPM_CONFIG_PROVENANCE: 'true'
