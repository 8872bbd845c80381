name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
        java: [17, 21, 25]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Name the browser for the report's tests
        run: |
          case $RUNNER_OS in
            Linux) browser=$(command -v google-chrome) ;;
            macOS) browser='/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' ;;
            Windows) browser='C:\Program Files\Google\Chrome\Application\chrome.exe' ;;
          esac
          echo "PAGELENS_CHROMIUM=$browser" >>"$GITHUB_ENV"
      - name: Test
        run: mvn -B --no-transfer-progress verify

  # The formatters and linters too, and the agent on the newest JDK that Debian has.
  check:
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
