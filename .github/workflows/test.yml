name: Test
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests run the nightly job of each release.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet tool exec PowerShell --yes -- ./build.ps1 Test
        shell: bash
      - name: Smoke test in Windows PowerShell 5.1
        if: runner.os == 'Windows'
        shell: powershell
        run: ./tests/Test-Smoke.ps1
      - name: Test the core and the table reader on .NET Framework
        if: runner.os == 'Windows'
        shell: pwsh
        run: ./tests/Invoke-Hosts.ps1 -Only Mono
