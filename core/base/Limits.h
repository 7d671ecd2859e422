#pragma once

/// Every bound on input and work. docs/limits.md lists them for users.
namespace ecophase::limits {

constexpr int fileBytes = 4 << 20;
constexpr int modelBytes = 256 << 10;
constexpr int nesting = 200;
constexpr int statementTokens = 2000;
constexpr int nameLength = 64;
constexpr int definitionDepth = 1500;
constexpr int expansionSteps = 1'000'000;
constexpr int graphNodes = 200'000;
constexpr int variables = 64;
constexpr int parameters = 256;
constexpr int definitions = 2000;
constexpr int blocks = 16;
constexpr int switches = 256;
constexpr int delays = 64;
constexpr int tablePoints = 10'000;
constexpr int orbits = 10'000;
constexpr int scenes = 500;
constexpr int panels = 4;
constexpr int annotations = 200;
constexpr int interventions = 1000;
constexpr int dataBytes = 64 << 20;
constexpr int dataRows = 250'000;
constexpr int dataColumns = 64;
constexpr int dataCells = 2'000'000;
constexpr int unknowns = 32;
constexpr int processes = 256;
constexpr int earlierGenerations = 64;
constexpr int runs = 1'000'000;
constexpr int stochasticEvents = 500'000'000;
constexpr int steps = 2'000'000;
constexpr int events = 100'000;
constexpr int outputRows = 5'000'000;
constexpr int grid = 2048;
constexpr int imageSide = 16'000;
inline constexpr int filmSide = 2048;
constexpr int imagePixels = 64'000'000;

} // namespace ecophase::limits
