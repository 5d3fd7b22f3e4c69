packages:
  - packages/*
  - apps/*
linkWorkspacePackages: true
autoInstallPeers: false
updateNotifier: false
# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - cbor-extract
  - esbuild
  - msgpackr-extract
confirmModulesPurge: false
