name: Survey

on:
  schedule:
    - cron: "41 3 * * 3"
  workflow_dispatch:

permissions: {}

concurrency: survey

jobs:
  survey:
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
      - run: npm run survey -- --dir "$RUNNER_TEMP/survey"
      - if: ${{ !cancelled() }}
        run: sed -n '/^## Results/,$p' docs/survey.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: survey
          path: |
            docs/survey.md
            ${{ runner.temp }}/survey/*.log
          retention-days: 30
