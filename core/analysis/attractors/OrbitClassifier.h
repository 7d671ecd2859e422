#pragma once

#include "core/analysis/attractors/AttractorFinder.h"
#include "core/analysis/attractors/Exponents.h"
#include "core/analysis/cycles/Recurrence.h"

namespace ecophase {

/// Distances are shares of the view, unless they are said to be of the orbit's own size.
struct ClassifierSettings {
    // These depend on the kind of flow and on the effort.

    double tolerance = 0; ///< of a step
    int stepBudget = 0;
    int eventBudget = 0;
    double cycleAccuracy = 0; ///< of the mesh of a cycle; 0 if cycles can only be simulated
    Tangents tangents = Tangents::None;
    int mostExponents = 0; ///< that the system has, or that are worth measuring

    static constexpr double duration = 1e4; ///< in time scales of the model
    static constexpr double faraway = 1e9;  ///< an orbit that gets this far has escaped
    static constexpr double endsFar = 300;  ///< and so has one that ends this far out
    static constexpr double atRest = 1e-5;  ///< one that ends this near an equilibrium is there
    /// The solver keeps no digits of a population below `lostDigits`, so its return above
    /// `recovered` means nothing.
    static constexpr double lostDigits = 1e-280;
    static constexpr double recovered = 1e-200;

    // Cycles. A gap between returns is a share of the orbit's size.

    static constexpr double nearlyRepeats = 0.03; ///< the gap of a guess for a cycle
    static constexpr double closes = 1e-3;        ///< of one of a family of closed orbits
    static constexpr double settled = 2e-6;       ///< of a cycle that is only simulated
    static constexpr double besideCycle = 0.2;    ///< between the orbit and the cycle solved for
    static constexpr double fading = 1e-3;        ///< a falling population below this is left out
    static constexpr std::size_t shrinkingTurns = 6; ///< in a row, toward a known attractor
    static constexpr int marksBetweenTests = 4;      ///< of that, in the plane

    // Heteroclinic cycles.

    static constexpr std::size_t mostSaddles = 16;
    static constexpr double atASaddle = 0.02;      ///< where a stay begins
    static constexpr double throughASaddle = 1e-4; ///< how near the orbit must come
    static constexpr double onASaddle = 1e-14;     ///< rounding lets it come no nearer
    static constexpr double longerStay = 1.03;     ///< each stay against the one before
    static constexpr double nearerPass = 0.9;      ///< likewise, its least distance
    static constexpr double steadyGain = 0.95;     ///< and the time that it gains
    static constexpr int quickAccelerations = 3;   ///< such stays in a row end a quick search
    static constexpr double loopTransient = 0.2;   ///< the share of the orbit that is left out
    static constexpr double dwellStays = 3; ///< median stays for which the trap must hold an orbit

    // Chaos and tori. A growth is a Lyapunov exponent times the time that it was measured over.

    static constexpr std::size_t fewestMarks = 20;
    static constexpr double transient = 0.3; ///< the share of the orbit that is left out
    static constexpr double chaoticGrowth = 12;
    static constexpr double growthInHalves = 4;    ///< at least, at the rate of the slower half
    static constexpr double neutralGrowth = 3;     ///< at most, in size, along a torus
    static constexpr double attractingGrowth = -4; ///< at most, across it
    static constexpr double smallestRing = 1e-3;   ///< of a torus's section
    static constexpr double ringDrift = 0.1;       ///< the share by which its size may change
    static constexpr double ringTurning = 3;    ///< the path of the returns, in sizes of the ring
    static constexpr double cloudRadius = 0.02; ///< of the trap, as a share of the orbit's size
    static constexpr double dwellTurns = 8;     ///< that another orbit must stay in that trap
    static constexpr int cloudPoints = 6000;
};

/// Follows one orbit of a flow until its fate is known, and adds that to the finder. It is a finite
/// state machine, after Datseris and Wagemakers (2022), Chaos 32, 023104. Where theirs counts
/// visits to the cells of a grid, this compares returns to a Poincaré section, and solves for
/// cycles.
class OrbitClassifier {
public:
    OrbitClassifier(AttractorFinder& finder, const State& start,
                    const ClassifierSettings& settings);

    Fate run(bool mayMeasureChaos);

private:
    /// Each either decides the fate or hands on to a later one.
    enum class Stage {
        Following,   ///< until it stays at a known attractor, repeats, or runs out of budget
        Interrupted, ///< did a population die out, or the equations lose their value?
        Slowing,     ///< do its stays at a saddle grow ever faster?
        Resting,     ///< did it end at an equilibrium that attracts it?
        Leaving,     ///< did it end far outside the view?
        Approaching, ///< does it spiral toward what is known?
        Wandering,   ///< do its Lyapunov exponents show chaos or a torus?
        Undecided,
        Decided,
    };
    struct Saddle {
        State state;
        std::vector<double> stays;
        std::optional<double> since;
        std::vector<double> approaches; ///< the least distance in each stay
        double nearest = 1;
    };

    Stage after(Stage stage, bool mayMeasureChaos);
    Stage decide(int attractor);
    /// For a fate that has no place of its own.
    Stage decide(Attractor::Kind kind, int variable = -1);
    void follow();
    [[nodiscard]] bool isBeyond(double views) const;
    bool look(const DenseSegment& segment);
    bool lookAtMark();
    /// True when the orbit has stayed at `attractor` for long enough.
    bool isStaying(int attractor, double time, std::pair<int, double>& visit);
    void visitSaddles(double time);
    [[nodiscard]] bool slowsDown(int accelerations) const;
    bool tryCycle(const RecurrenceWatcher::Repeat& repeat);
    [[nodiscard]] std::vector<int> fadingOver(const RecurrenceWatcher::Repeat& repeat) const;
    std::optional<int> restingPlace();
    [[nodiscard]] bool shrinksTowardWhatIsKnown() const;
    int addHeteroclinicCycle();
    int lastingMotion();
    int addCloud(Attractor::Kind kind, double from, double dwell, double exponent = 0);

    AttractorFinder& finder_;
    ClassifierSettings settings_;
    const System& system_;
    const Model& model_;
    const Box& view_;
    Orbit orbit_;
    State state_;
    RecurrenceWatcher watcher_;
    std::vector<Saddle> saddles_;
    std::pair<int, double> atBall_{-1, 0};
    std::pair<int, double> atPath_{-1, 0};
    std::vector<char> hasUnderflown_;
    std::optional<int> fate_;
    int marks_ = 0;
    int nextAttempt_ = 0;
    bool isUnreliable_ = false; ///< a population has come back from below the solver's digits
    bool isClosed_ = false;     ///< it is one of a family of closed orbits
};

} // namespace ecophase
