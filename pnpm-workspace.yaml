packages:
  - examples
  - generator
  - packages/*
  - tools/*

# Every native helper in use ships as a prebuilt package, so no install script has to run.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - canvas
  - esbuild

# fabric's Node back end. Its tests run in a browser, and `canvas` downloads a binary.
ignoredOptionalDependencies:
  - canvas
  - jsdom
