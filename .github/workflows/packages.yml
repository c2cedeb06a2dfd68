# For each tag: tests Quipu, builds its packages, installs them and tries them, on three systems.
# The packages are kept with the workflow's run. Nothing is published.
name: Packages

on:
  push:
    tags: ["**"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  packages:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: linux
            runner: ubuntu-24.04
            # Naming a browser makes its test fail, and not be skipped, if it is missing.
            browser: google-chrome
          - system: windows
            runner: windows-2022
          - system: macos
            runner: macos-15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      # Temurin bundles its font libraries, so the Linux packages suit other distributions too.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven

      - name: Install what the window needs
        if: matrix.system == 'linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes dpkg-dev libgtk-3-0t64 libxtst6 xvfb

      - name: Test
        run: mvn --batch-mode --no-transfer-progress verify
        env:
          QUIPU_BROWSER: ${{ matrix.browser }}

      - name: Keep the reports of failed tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports-${{ matrix.system }}
          path: "*/target/surefire-reports"

      - name: Build the packages
        run: packaging/build

      - name: Try the archive and the installer
        run: packaging/smoke-test --install

      - name: Keep the packages
        uses: actions/upload-artifact@v4
        with:
          name: quipu-${{ matrix.system }}
          if-no-files-found: error
          path: |
            target/packages/*.deb
            target/packages/*.dmg
            target/packages/*.msi
            target/packages/*.tar.gz
            target/packages/*.zip
