#include "ui/plots/lettering/Placement.h"

#include <algorithm>
#include <numbers>

namespace ecophase {
namespace {

/// Which cells of a coarse grid over the unit square are taken, as a summed-area table (Crow 1984),
/// so that counting them in any rectangle takes constant time.
class Covering {
public:
    /// Where the lines of a drawing run.
    static Covering ofInk(const Drawing& drawing) {
        // A crowded plot is sampled evenly, so that the order of its shapes does not matter.
        constexpr std::size_t mostPoints = 12'000;
        std::vector<const Path*> paths;
        std::size_t points = 0;
        for (const Shape& shape : drawing.shapes)
            if (shape.kind == Shape::Kind::Stroke && !shape.isOverlay)
                for (const Path& path : *shape.paths)
                    points += paths.emplace_back(&path)->size();
        Covering ink(128);
        for (const Path* path : paths)
            ink.addLine(*path, path->size() < 50 ? 1 : 1 + points / mostPoints);
        ink.accumulate();
        return ink;
    }

    /// What lies outside closed outlines, by the even-odd rule.
    static Covering outside(const Paths& outlines) {
        Covering result(64);
        const int side = result.side_;
        for (const Path& outline : outlines) {
            for (std::size_t i = 0; i < outline.size(); ++i) {
                const Point a = outline[i];
                const Point b = outline[(i + 1) % outline.size()];
                for (int row = result.cellOf(std::min(a.y, b.y));
                     row <= result.cellOf(std::max(a.y, b.y)); ++row)
                    if (const double y = (row + 0.5) / side; (a.y < y) != (b.y < y))
                        if (const double x =
                                a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y) + 0.5 / side;
                            x < 1)
                            result.at(result.cellOf(x), row) ^= 1;
            }
        }
        for (int row = 0; row < side; ++row)
            for (int column = 0, isOutside = 1; column < side; ++column)
                result.at(column, row) = isOutside ^= result.at(column, row);
        result.accumulate();
        return result;
    }

    [[nodiscard]] int countIn(const Rectangle& box) const {
        const int left = cellOf(box.low.x);
        const int right = cellOf(box.high.x) + 1;
        const int bottom = cellOf(box.low.y) * (side_ + 1);
        const int top = (cellOf(box.high.y) + 1) * (side_ + 1);
        return sums_[top + right] - sums_[top + left] - sums_[bottom + right] +
               sums_[bottom + left];
    }

private:
    explicit Covering(int side)
        : side_(side), sums_(static_cast<std::size_t>(side + 1) * (side + 1)) {}

    int& at(int column, int row) { return sums_[(row + 1) * (side_ + 1) + column + 1]; }

    [[nodiscard]] int cellOf(double unit) const {
        const double place = unit * side_;
        return place >= side_ ? side_ - 1 : place > 0 ? static_cast<int>(place) : 0;
    }

    void addLine(const Path& path, std::size_t stride) {
        for (std::size_t i = 1; i < path.size(); i += stride) {
            const Point step = path[i] - path[i - 1];
            const double length = std::max(std::abs(step.x), std::abs(step.y));
            const int parts = 1 + static_cast<int>((length < 2 ? length : 2) * side_);
            const Point each = step * (1.0 / parts);
            Point point = path[i - 1];
            for (int part = 0; part < parts; ++part, point = point + each)
                if (unitSquare.contains(point))
                    at(cellOf(point.x), cellOf(point.y)) = 1;
        }
    }

    void accumulate() {
        for (int row = 0; row < side_; ++row)
            for (int column = 0, inRow = 0; column < side_; ++column) {
                inRow += at(column, row);
                at(column, row) = inRow + at(column, row - 1);
            }
    }

    int side_;
    std::vector<int> sums_;
};

/// One place that a label could take.
struct Site {
    Point pin;          ///< in unit coordinates
    Point side;         ///< on which the text lies from its pin, each from -1 to 1
    Point named;        ///< the point that the label names from here
    double cost = 0;    ///< in the unit of one cell of covered ink
    bool isFar = false; ///< so far that it may need a leader line
    bool hasDetail = false;
};

void addSitesBeside(std::vector<Site>& sites, Point at, double cost) {
    for (const Point side :
         {Point{1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}})
        sites.push_back({at, side, at, cost += 0.2});
}

void addSitesAfar(std::vector<Site>& sites, Point at, Point nominal) {
    constexpr int directions = 16;
    for (int k = 0; k < directions; ++k) {
        const double angle = 2 * std::numbers::pi * (k + 0.5) / directions;
        const Point way{std::cos(angle), std::sin(angle)};
        for (const double reach : {16.0, 32.0, 54.0, 84.0})
            sites.push_back({at + Point{way.x / nominal.x, way.y / nominal.y} * reach,
                             way * (1 / std::max(std::abs(way.x), std::abs(way.y))), at,
                             2.6 + reach / 16 + 0.01 * k, true});
    }
}

/// Points at even distances on what shows of `paths`.
Path stationsOn(const Paths& paths) {
    constexpr std::size_t most = 40;
    constexpr double spacing = 0.05;
    Path stations;
    Paths parts;
    for (const Path& path : paths)
        clipPath(path, unitSquare.grown(0.001), parts);
    for (const Path& part : parts) {
        double next = spacing / 2;
        for (std::size_t i = 1; i < part.size() && stations.size() < most; ++i) {
            const Point step = part[i] - part[i - 1];
            const double length = step.length();
            while (next < length) {
                stations.push_back(part[i - 1] + step * (next / length));
                next += spacing;
            }
            next -= length;
        }
    }
    return stations;
}

std::vector<Site> sitesFor(const Label& label, Point nominal) {
    std::vector<Site> sites;
    const bool hasDetail = !label.detail.empty();
    if (label.fixedAt) {
        sites.push_back({*label.fixedAt, {}, label.at, 0, !label.isCentred, hasDetail});
    } else if (label.inside) {
        constexpr int steps = 20;
        for (int k = -1; k < steps * steps; ++k) {
            const int row = k / steps;
            const Point at =
                k < 0 ? label.at : Point{(k % steps + 0.5) / steps, (row + 0.5) / steps};
            const double cost = 9 * (at - label.at).length();
            sites.push_back({at, {}, at, cost + 9});
            if (hasDetail)
                sites.push_back({at, {}, at, cost, false, true});
        }
    } else if (label.isCentred) {
        sites.push_back({label.at, {}, label.at, 0, false, hasDetail});
        if (label.room == 0)
            addSitesBeside(sites, label.at, 1);
    } else {
        addSitesBeside(sites, label.at, 0);
        for (const Point station : label.along ? stationsOn(*label.along) : Path{})
            addSitesBeside(sites, station, 3 * (station - label.at).length());
        addSitesAfar(sites, label.at, nominal);
    }
    return sites;
}

/// Places labels greedily, one after another, in a plot of one size. Lengths are in pixels, from
/// the origin of the unit square.
class Board {
public:
    Board(const Drawing& drawing, const Covering& ink, Point size, double scale,
          const Rectangle& bounds, FontMetrics metrics)
        : drawing_(drawing), ink_(ink), size_(size), scale_(scale), bounds_(toPixels(bounds)),
          metrics_(metrics) {
        constexpr std::size_t mostSymbols = 400;
        for (const Shape& shape : drawing.shapes) {
            if (shape.kind != Shape::Kind::Symbols || shape.isOverlay || shape.pen.width < 2.5)
                continue;
            // A start is larger on the screen than in an export, which must not move a label.
            const double radius = scale * (shape.pen.width < 4.5 ? 3.5 : 5.5);
            for (const Arrow& mark : shape.marks)
                if (symbols_.size() < mostSymbols)
                    symbols_.push_back(
                        Rectangle{toPixels(mark.at), toPixels(mark.at)}.grown(radius));
        }
    }

    /// Takes `preferred` if it fits, and else the best of `sites`. Returns its place among them.
    int place(int index, const std::vector<Site>& sites, const std::optional<Covering>& outside,
              int preferred) {
        const Label& label = drawing_.labels[index];
        const Font font{14 * scale_ * label.size, label.size > 1, label.isItalic};
        const TextBox brief =
            (label.hasFormulas ? setWithFormulas : setPlain)(label.text, font, metrics_);
        TextBox full = brief;
        if (!label.detail.empty())
            full.stack(setPlain(label.detail, {13 * scale_}, metrics_), scale_);
        const auto costAt = [&](int k, double bound) {
            return costOf(label, sites[k], sites[k].hasDetail ? full : brief, outside, bound);
        };
        int best = preferred >= 0 && costAt(preferred, impossible) < impossible ? preferred : -1;
        double least = best >= 0 ? 0 : impossible;
        for (int k = 0; k < countOf(sites); ++k) {
            if (const double cost = sites[k].cost < least ? costAt(k, least) : impossible;
                cost < least) {
                least = cost;
                best = k;
            }
        }
        if (best >= 0)
            take(index, sites[best], sites[best].hasDetail ? full : brief);
        return best;
    }

    std::vector<PlacedLabel> placed;

private:
    static constexpr double impossible = 1e9;
    static constexpr double confusing = 12; ///< the cost of each way in which a site misleads

    [[nodiscard]] Point toPixels(Point p) const { return {p.x * size_.x, p.y * size_.y}; }
    [[nodiscard]] Point toUnit(Point p) const { return {p.x / size_.x, p.y / size_.y}; }
    [[nodiscard]] Rectangle toPixels(const Rectangle& box) const {
        return {toPixels(box.low), toPixels(box.high)};
    }
    [[nodiscard]] Rectangle toUnit(const Rectangle& box) const {
        return {toUnit(box.low), toUnit(box.high)};
    }

    [[nodiscard]] Rectangle boxOf(const Label& label, const Site& site, const TextBox& text) const {
        const Point half =
            label.text.empty() ? Point{} : Point{text.width / 2 + scale_, text.height() / 2};
        const double gap = scale_ * (site.isFar ? 0 : site.side.x * site.side.y != 0 ? 6 : 8);
        Point centre =
            toPixels(site.pin) + Point{site.side.x * (half.x + gap), site.side.y * (half.y + gap)};
        if (label.fixedAt)
            centre = nearestIn({bounds_.low + half, bounds_.high - half}, centre);
        return {centre - half, centre + half};
    }

    [[nodiscard]] bool isFree(const Label& label, const Rectangle& box) const {
        const auto meets = [&](const Rectangle& other) { return other.meets(box.low, box.high); };
        const auto holds = [&](const Rectangle& outer) {
            return outer.contains(box.low) && outer.contains(box.high);
        };
        for (const Rectangle& inset : drawing_.insets)
            if (inset.contains(label.at) && label.isInInset ? !holds(toPixels(inset))
                                                            : meets(toPixels(inset)))
                return false;
        return holds(bounds_) && std::ranges::none_of(taken_, meets) &&
               std::ranges::none_of(symbols_, meets);
    }

    /// The cost of standing so near another point or label that it is unclear what is named.
    [[nodiscard]] double confusionOf(const Label& label, const Site& site,
                                     const Rectangle& box) const {
        const Point named = toPixels(site.named);
        const Point nearest = nearestIn(box, named);
        double cost = 0;
        for (const Label& other : drawing_.labels) {
            const Point rival = toPixels(other.at);
            if (&other == &label || other.isCentred || other.along ||
                (rival - named).length() < scale_)
                continue;
            const double gap = (nearestIn(box, rival) - rival).length();
            const bool misleads =
                site.isFar
                    ? gap < 10 * scale_ || distanceToSegment(rival, named, nearest) < 5 * scale_
                    : gap < (nearest - named).length() + 9 * scale_;
            cost += misleads ? confusing : 0;
        }
        for (int k = 0; k <= 4 && site.isFar; ++k)
            for (const Rectangle& other : taken_)
                cost += other.contains(named + (nearest - named) * (0.2 + 0.2 * k)) ? confusing : 0;
        return cost;
    }

    [[nodiscard]] double costOf(const Label& label, const Site& site, const TextBox& text,
                                const std::optional<Covering>& outside, double bound) const {
        if (label.fixedAt)
            return 0;
        if (label.room > 0 && text.width > label.room * size_.x)
            return impossible;
        const Rectangle box = boxOf(label, site, text);
        double cost = site.cost + ink_.countIn(toUnit(box));
        if (outside)
            cost += outside->countIn({site.pin, site.pin}) > 0 ? impossible
                                                               : 3 * outside->countIn(toUnit(box));
        if (cost >= bound || !isFree(label, box))
            return impossible;
        for (const auto& [from, to] : leaders_)
            if (box.contains(from + (to - from) * 0.4) || box.contains(from + (to - from) * 0.8))
                cost += confusing;
        return label.isCentred ? cost : cost + confusionOf(label, site, box);
    }

    void take(int index, const Site& site, const TextBox& text) {
        const Label& label = drawing_.labels[index];
        const Rectangle box = boxOf(label, site, text);
        const Point named = toPixels(site.named);
        const bool leads = site.isFar && (nearestIn(box, named) - named).length() > 11 * scale_;
        taken_.push_back(box.grown(scale_));
        if (leads)
            leaders_.emplace_back(named, nearestIn(box, named));
        placed.push_back({index, toUnit(box), text,
                          leads ? std::optional(site.named) : std::nullopt,
                          ink_.countIn(toUnit(box.grown(-3 * scale_))) > 1});
    }

    const Drawing& drawing_;
    const Covering& ink_;
    Point size_;
    double scale_;
    Rectangle bounds_;
    FontMetrics metrics_;
    std::vector<Rectangle> symbols_;
    std::vector<Rectangle> taken_;
    std::vector<std::pair<Point, Point>> leaders_;
};

} // namespace

std::vector<PlacedLabel> placeLabels(const Drawing& drawing, Point size, const Rectangle& bounds,
                                     FontMetrics metrics) {
    constexpr std::size_t mostLabels = 300;
    const Rectangle frame = unitSquare.grown(drawing.hasAxes ? 0.01 : 0.2);
    std::vector<int> order;
    for (int k = 0; k < countOf(drawing.labels) && order.size() < mostLabels; ++k)
        if (frame.contains(drawing.labels[k].at))
            order.push_back(k);
    if (order.empty() || !(size.x > 0 && size.y > 0))
        return {};
    // Those with the least freedom go first.
    std::ranges::stable_sort(order, {}, [&](int k) {
        const Label& label = drawing.labels[k];
        return label.fixedAt ? 0 : label.inside ? 3 : label.along ? 2 : 1;
    });
    const Covering ink = Covering::ofInk(drawing);
    Board nominal(drawing, ink, drawing.nominalSize, 1, frame, metrics);
    Board real(drawing, ink, size, drawing.theme.scale, bounds, metrics);
    for (const int index : order) {
        const Label& label = drawing.labels[index];
        const std::vector<Site> sites = sitesFor(label, drawing.nominalSize);
        const std::optional<Covering> outside =
            label.inside ? std::optional(Covering::outside(*label.inside)) : std::nullopt;
        real.place(index, sites, outside, nominal.place(index, sites, outside, -1));
    }
    return std::move(real.placed);
}

} // namespace ecophase
