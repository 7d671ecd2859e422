#include "core/document/import/xppaut/OdeImport.h"

#include "core/base/Limits.h"
#include "core/document/ResolvedScene.h"
#include "core/document/import/xppaut/OdeFile.h"

namespace ecophase {
namespace {

/// The `@` options and `set` lines that have a meaning here.
class SceneMaker {
public:
    explicit SceneMaker(ModelPointer model)
        : model_(std::move(model)), start_(startsOf(model_, {}).front()) {}

    void apply(const OdeFile::Set& set, std::set<std::string>& skipped) {
        for (const auto& [key, value] : set.settings) {
            const std::string name = translateOdeName(key);
            const bool isSet = !set.name.empty();
            if (key.starts_with("meth") &&
                (value.starts_with('v') || (value.starts_with('d') && !model_->isMap())))
                refuseAt(set.line, value.starts_with('d')
                                       ? tr("A set cannot turn differential equations into a map.")
                                       : tr("Integral equations are not supported."));
            if (isSet && indexOf(model_->parameterNames(), name) >= 0)
                parameters_[name] = leadingNumber(value);
            else if (isSet && indexOf(model_->variableNames(), name) >= 0)
                start_.values[name] = leadingNumber(value);
            else if (isOneOf(key, {"xp", "xplot", "yp", "yplot"}))
                (key[0] == 'x' ? horizontal_ : vertical_) = translateOdeName(value);
            else if (isOneOf(key, {"total", "t0", "dt", "xlo", "xhi", "ylo", "yhi"}))
                numbers_[key] = leadingNumber(value);
            else if (isSet || (key != "fold" && key != "tor_per"))
                skipped.insert(key);
        }
    }

    Scene scene() {
        Scene scene{.parameters = parameters_};
        const double total = std::abs(numbers_["total"]);
        scene.duration = Range{0, total}.isUsable() ? total : 20;
        Start start = start_;
        if (numbers_["t0"] != 0)
            start.values["t"] = numbers_["t0"];
        start.direction = numbers_["dt"] < 0 ? Direction::Backward : Direction::Forward;
        scene.starts = {start};
        if (model_->isStochastic())
            scene.layers.insert("chance");
        const std::vector<std::string>& variables = model_->variableNames();
        const std::string vertical = vertical_.empty() ? variables[0] : vertical_;
        if (indexOf(variables, horizontal_) >= 0 && indexOf(variables, vertical) >= 0 &&
            horizontal_ != vertical)
            scene.axes = {horizontal_, vertical};
        for (const auto& [name, axis] : {std::pair{horizontal_, std::string("x")}, {vertical, "y"}})
            if (indexOf(variables, name) >= 0 && numbers_.contains(axis + "lo") &&
                numbers_.contains(axis + "hi"))
                if (const Range range{numbers_[axis + "lo"], numbers_[axis + "hi"]};
                    range.isUsable())
                    scene.view[name] = range;
        if (indexOf(model_->helperNames(), vertical) >= 0)
            scene.series = {vertical};
        return scene;
    }

private:
    ModelPointer model_;
    Start start_;
    Values parameters_;
    Values numbers_;
    std::string horizontal_;
    std::string vertical_;
};

} // namespace

LoadedDocument importOde(const std::string& text, const NeighbourReader& neighbour) {
    OdeFile file = readOdeFile(text, neighbour);
    // Apart, because GCC 12 destroys the document twice if a later member's initializer throws.
    const ModelPointer model = modelOf(file);
    LoadedDocument loaded{{}, model, file.notices};
    Document& document = loaded.document;
    document.model = loaded.model->text();
    SceneMaker base(loaded.model);
    std::set<std::string> skipped;
    for (const OdeFile::Set& options : file.options)
        base.apply(options, skipped);
    document.current = base.scene();
    if (countOf(file.sets) > limits::scenes)
        throw InputError(tr("A document may have at most %1 scenes.", {limits::scenes}));
    for (const OdeFile::Set& set : file.sets) {
        SceneMaker own = base;
        own.apply(set, skipped);
        Scene scene = own.scene();
        scene.title = set.name;
        scene.name = document.freshSceneName(set.name);
        document.scenes.push_back(std::move(scene));
    }
    if (!skipped.empty())
        loaded.notices.push_back(tr("Skipped settings that have no use here: %1.",
                                    {join({skipped.begin(), skipped.end()}, ", ")}));
    return loaded;
}

} // namespace ecophase
