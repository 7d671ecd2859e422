#pragma once

/// The tolerances that several methods share. One that a single method needs stands beside it.
namespace ecophase::tolerance {

// States, as shares of the box that gives the scale. See Scale.h.

/// Two points this close are one.
constexpr double samePoint = 1e-9;
/// Two results of different methods that are this close are one.
constexpr double sameSolution = 1e-7;
/// A step of Newton's method this short has converged.
constexpr double solvedState = 1e-10;
/// What a solver leaves of an exact 0.
constexpr double zeroState = 1e-11;
/// Only rounding is left of a difference this small.
constexpr double rounding = 1e-13;
/// A point this close to the chords of a continued curve lies on it.
constexpr double onTracedCurve = 1e-3;
/// Below this size, a cycle cannot be told from its equilibrium.
constexpr double smallestOscillation = 1e-5;

// Relative to the quantity itself.

/// The step of a one-sided difference quotient, near the root of the rounding error.
constexpr double slopeShift = 1e-7;
/// The step of a central one.
constexpr double centralShift = 1e-6;
/// An eigenvalue with a real part this small neither grows nor decays.
constexpr double neutralRoot = 1e-11;
/// One with an imaginary part this small is real: rounding splits a double root so far.
constexpr double realRoot = 1e-7;
/// A sum this much smaller than its terms is 0, given how well the terms are known.
constexpr double cancelled = 1e-8;
/// An entry of a computed vector, or a part of a complex number, that is 0.
constexpr double vectorNoise = 1e-12;
/// A few units in the last place.
constexpr double fewUlps = 1e-15;

// The relative error of a step of an orbit.

/// For what is drawn beside a saddle, or read off after many turns.
constexpr double carefulOrbit = 1e-9;
/// For Poincaré maps, whose gains are small differences.
constexpr double searchOrbit = 1e-10;
/// For the digits that are reported.
constexpr double exactOrbit = 1e-12;

// Absolute, beyond the scale of any model.

/// Keeps a divisor from 0.
constexpr double underflow = 1e-300;

} // namespace ecophase::tolerance
