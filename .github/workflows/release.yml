# npm's trusted publisher settings name this file and the `npm` environment.
name: Release

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency: release

jobs:
  # While changesets are waiting, this keeps one pull request open that turns them into versions and changelogs.
  version:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    outputs:
      # Not `hasChangesets`, which is also true for an empty changeset. That opens no pull request, and so would wait for ever.
      waiting: ${{ steps.changesets.outputs.pullRequestNumber != '' }}
    steps:
      - uses: actions/checkout@v6
        with:
          # A changelog entry names the commit that added its changeset.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # CI does not start by itself on a pull request that the default token opens.
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.RELEASE_APP_CLIENT_ID }}
          private-key: ${{ secrets.RELEASE_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-pull-requests: write
      # Version 2 of the action needs Changesets 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ steps.app.outputs.token }}

  verify:
    needs: version
    if: needs.version.outputs.waiting == 'false'
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          # The check of the changesets looks for the main branch.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm test
      - run: npm run test:all
      # Turbo replays these results, so that the job that can publish need not run the tests or the libraries.
      - uses: actions/upload-artifact@v7
        with:
          name: turbo-cache
          path: .turbo/cache
          include-hidden-files: true
          overwrite: true
          retention-days: 7

  publish:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 60
    environment: npm
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm install --global npm@^11.5.1
      - uses: actions/download-artifact@v7
        with:
          name: turbo-cache
          path: .turbo/cache
      # npm signs in with the job's identity. A package's first version is the owner's to publish: see docs/releasing.md.
      - run: npm run release
        env:
          NPM_CONFIG_PROVENANCE: "true"

  tag:
    needs: publish
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR_ID+$GITHUB_ACTOR@users.noreply.github.com"
          npm run changeset -- tag
          git push origin --tags
