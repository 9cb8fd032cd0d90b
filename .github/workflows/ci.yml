name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  make:
    name: make ${{ matrix.target }} on ${{ matrix.system }}
    runs-on: ubuntu-latest
    container: ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: ["debian:12", "debian:13", "ubuntu:24.04"]
        target: [test, experiments]
        # The format and the baseline are those of Debian 12's tools.
        include:
          - {system: "debian:12", target: lint}
          - {system: "debian:12", target: regress}
    steps:
      # The make targets install whatever else they need.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make ${{ matrix.target }}
      - name: Time against the base of the pull request
        if: matrix.target == 'regress' && github.event_name == 'pull_request'
        run: make regress BASE=${{ github.event.pull_request.base.sha }}
      - name: Keep the results, also when an experiment has failed
        if: always() && matrix.target == 'experiments'
        uses: actions/upload-artifact@v7
        with:
          name: results-${{ strategy.job-index }}
          path: results/latest
