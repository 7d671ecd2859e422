# The libraries for a build on Windows or macOS; docs/install.md has the steps.
name: ecophase
channels:
  - conda-forge
dependencies:
  - qt6-main
  - cxx-compiler
  - cmake
  - ninja
  - eigen
  - libboost-devel
  - tomlplusplus
  - giflib
  - zlib
