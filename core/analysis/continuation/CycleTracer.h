#pragma once

#include "core/analysis/continuation/Diagram.h"
#include "core/analysis/periodic/CycleCurve.h"

#include <deque>

namespace ecophase {

/// Changes its sign where a Floquet multiplier passes 1 (a fold or branch point) or -1 (period
/// doubling), or where two have the product 1 (a torus, or Neimark–Sacker, bifurcation).
double testFunction(Bifurcation::Kind kind, const Cycle& cycle);
/// Whether the multipliers are where `kind` needs them. A test function also changes sign at a
/// jump, and that of a torus at two real multipliers.
bool isAt(Bifurcation::Kind kind, const Cycle& cycle);

/// Follows branches of cycles into a diagram, with their special points and their ends.
class CycleTracer {
public:
    CycleTracer(const System& system, const CycleSearch& search, Diagram& diagram, int doublings);

    /// Unless a branch has already ended at the Hopf point with this index.
    void leaveHopf(int point);
    /// Both ways from a cycle, which may be rough, at `value`, unless it lies on a traced branch.
    void traceThrough(double value, const Cycle& seed);

private:
    struct Member {
        double unit = 0; ///< the parameter, in units of its range
        Cycle cycle;
        bool isSpecial = false; ///< its stability is that of its neighbours
    };
    using Members = std::vector<Member>;
    struct Offshoot {
        CycleCurve::Departure departure;
        int point = 0;
        int doublings = 0;
    };
    enum class Progress { GoesOn, Ended, Closed, Dropped };

    [[nodiscard]] CycleProblem problemAt(double value) const;
    [[nodiscard]] double valueOf(const Member& member) const {
        return diagram_.sweep.range.fromUnit(member.unit);
    }
    [[nodiscard]] double unitOf(double value) const { return diagram_.sweep.range.toUnit(value); }
    [[nodiscard]] Member memberAt(int point) const;
    /// What tells cycles apart whatever their phase: the parameter, the period and the extent.
    [[nodiscard]] Coordinates signatureOf(const Member& member) const;
    [[nodiscard]] bool isTraced(const Member& member) const;

    void addSimulated(double value, const Cycle& cycle);
    [[nodiscard]] bool isInANarrowWindow(double value) const;
    void traceOffshoots();
    Progress follow(CycleCurve::Departure& way, Members& members);
    Progress step(CycleCurve& curve, const Coordinates& from, Coordinates to, Members& members);
    void addSpecialPoints(CycleCurve& curve, const Coordinates& from, const Coordinates& to,
                          const Cycle& next, Members& members);
    /// The index of the point, and whether it is new.
    std::pair<int, bool> record(Bifurcation::Kind kind, const Member& member,
                                Bifurcation::Cause cause = {});
    /// Adds the branch to the diagram, as envelopes of one stability each.
    void keep(const Members& members);

    // The ends of a branch, in CycleEnds.cpp.
    Progress examineEnd(Members& members);
    [[nodiscard]] bool isVertical(const Members& members) const;
    [[nodiscard]] bool isOutOfSight(const Cycle& cycle) const;
    [[nodiscard]] bool closes(const Members& members) const;
    bool passesCorner(Members& members);
    bool joinsParent(Members& members);
    bool meetsFold(const Members& members);
    bool meetsSaddles(const Members& members, double spread, double reach);
    bool losesSpecies(Members& members, double rare);
    void explainStall(Members& members);

    const System& system_;
    CycleSearch search_;
    Diagram& diagram_;
    int mostDoublings_;
    int doublings_ = 0;
    double wildest_ = 0; ///< the Floquet multiplier at which the present branch is given up
    int origin_ = -1;    ///< the point that the present branch left
    int branchesLeft_;
    int cornersLeft_;
    std::set<int> spentPoints_;
    std::deque<Offshoot> offshoots_;
    std::vector<std::vector<Coordinates>> traced_;
};

} // namespace ecophase
