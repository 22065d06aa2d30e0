name: Update upstreams

on:
  schedule:
    - cron: "23 4 * * 1"
  workflow_dispatch:

permissions: {}

concurrency: update-upstreams

jobs:
  # This job runs code that an upstream released days ago, so it gets no secret and can write nothing.
  update:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          # The oldest Node that the packages support.
          node-version: 20
      - run: npm run update-upstreams -- --report "$RUNNER_TEMP/report.md"
      # A library that fails makes the run fail, and the others still get their pull request.
      - if: ${{ !cancelled() }}
        run: |
          cat "$RUNNER_TEMP/report.md" >> "$GITHUB_STEP_SUMMARY"
          git add --all
          git diff --cached --binary > "$RUNNER_TEMP/update.patch"
        id: patch
      - if: ${{ !cancelled() && steps.patch.outcome == 'success' }}
        id: upload
        uses: actions/upload-artifact@v7
        with:
          name: update
          path: |
            ${{ runner.temp }}/report.md
            ${{ runner.temp }}/update.patch
          retention-days: 7
    outputs:
      finished: ${{ steps.upload.outcome == 'success' }}

  propose:
    needs: update
    if: ${{ !cancelled() && needs.update.outputs.finished == 'true' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: update
          path: ${{ runner.temp }}
      - run: git apply --allow-empty "$RUNNER_TEMP/update.patch"
      # CI does not start by itself on a pull request that the default token opens.
      - id: app
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.RELEASE_APP_CLIENT_ID }}
          private-key: ${{ secrets.RELEASE_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-pull-requests: write
      # The branch has a fixed name, so a later run updates the open pull request.
      - uses: peter-evans/create-pull-request@v8
        with:
          token: ${{ steps.app.outputs.token }}
          branch: update-upstreams
          delete-branch: true
          title: Update the upstreams
          commit-message: Update the upstreams
          body-path: ${{ runner.temp }}/report.md
