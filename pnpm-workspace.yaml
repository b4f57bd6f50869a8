packages:
  - packages/*
  - apps/*
  - tools

confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
