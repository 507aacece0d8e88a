name: Build

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.name }}
    strategy:
      fail-fast: false
      matrix:
        include:
          # A .deb names the libraries of the system that built it, so an old one suits the most.
          - { name: linux, os: ubuntu-24.04, container: "debian:12" }
          - { name: windows, os: windows-2025 }
          - { name: mac-aarch64, os: macos-15 }
          - { name: mac-x86_64, os: macos-15-intel }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      LC_ALL: ${{ matrix.name == 'linux' && 'C.UTF-8' || 'en_US.UTF-8' }}
    steps:
      - if: runner.os == 'Linux'
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git maven fakeroot binutils fontconfig fonts-liberation \
            libasound2 libxi6 libxrender1 libxtst6 shared-mime-info xvfb xauth x11-utils
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven

      - name: Test
        run: |
          mvn -B -ntp verify
          mvn -B -ntp -Pslow -Dquick test

      - name: Package, install and use on Linux
        if: runner.os == 'Linux'
        run: |
          .ci/package
          cp app/target/dovecote.jar installers/target/
      - name: Package
        if: runner.os != 'Linux'
        run: mvn -B -ntp -Pinstallers -Dquick -DskipTests package
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item installers/target/*.msi).FullName
          exit (Start-Process msiexec -ArgumentList "/i `"$msi`" /qn" -Wait -PassThru).ExitCode
      - name: Use on Windows
        if: runner.os == 'Windows'
        run: |
          .ci/use "$(cygpath "$LOCALAPPDATA")/Dovecote/dovecote-cli.exe"
          .ci/use "$PWD/dovecote.cmd"
      - name: Install and use on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach installers/target/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          cp -R "$RUNNER_TEMP/image/Dovecote.app" /Applications/
          # macOS calls an application damaged if its ad hoc signature does not hold.
          codesign --verify --deep --strict --verbose=2 /Applications/Dovecote.app
          .ci/use /Applications/Dovecote.app/Contents/MacOS/Dovecote

      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.name }}
          if-no-files-found: error
          path: |
            installers/target/*.deb
            installers/target/*.tar.xz
            installers/target/*.msi
            installers/target/*.dmg
            installers/target/dovecote.jar

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: packages
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
