name: CI
on: [push, pull_request]

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    permissions:
      contents: write
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: cargo run --release -p polar-decomp-cli crates/cli/scene.txt
      - run: cargo test
      - run: cmake -P crates/capi/cmake/Kit.cmake -- "$KIT" && cmake -E tar czf "$KIT.tar.gz" "$KIT"
        env:
          KIT: decompose-${{ runner.os }}-${{ runner.arch }}
      - if: github.ref_type == 'tag'
        run: |
          gh release create "$GITHUB_REF_NAME" --generate-notes || true # Another system may have been first.
          gh release upload "$GITHUB_REF_NAME" decompose-*.tar.gz --clobber
        env:
          GH_TOKEN: ${{ github.token }}
