#include "ui/session/Session.h"

#include "core/document/data/StoredData.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"

#include <QFileInfo>

namespace ecophase {
namespace {

bool looksTheSame(Scene a, const Scene& b) {
    a.cursor = b.cursor;
    a.selected = b.selected;
    a.selectedEquilibrium = b.selectedEquilibrium;
    return a == b;
}

bool sameApartFromTheScreen(Document a, const Document& b) {
    a.current = b.current;
    a.theme = b.theme;
    return a == b;
}

} // namespace

class Session::Step final : public QUndoCommand {
public:
    Step(Session& session, const QString& text, Snapshot after, std::optional<int> gesture)
        : QUndoCommand(text), session_(session), before_(session.state_), after_(std::move(after)),
          gesture_(gesture) {}

    void undo() override { session_.restore(before_); }
    void redo() override { session_.restore(after_); }
    [[nodiscard]] int id() const override { return gesture_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Step*>(command);
        if (next->gesture_ != gesture_ || next->text() != text())
            return false;
        after_ = next->after_;
        return true;
    }

private:
    Session& session_;
    Snapshot before_;
    Snapshot after_;
    std::optional<int> gesture_;
};

Session::Session(QObject* parent) : QObject(parent) {
    history_.setUndoLimit(500);
}

Session::~Session() {
    history_.disconnect();
}

double Session::parameter(int index) const {
    const Parameter& own = model()->parameters()[index];
    const auto set = scene().parameters.find(own.name);
    return set != scene().parameters.end() ? set->second : own.value;
}

int Session::sceneIndex() const {
    return indexOf(document().sceneNames(), scene().name);
}

const Portrait* Session::portrait() const {
    const PortraitPointer& latest = frame().portrait;
    return latest && latest->setup.system.model == model() ? latest.get() : nullptr;
}

bool Session::isModified() const {
    if (!state_.saved)
        return false;
    const Document& saved = state_.saved->document;
    const auto isShown = [this](const Scene& other) { return looksTheSame(other, scene()); };
    return !sameApartFromTheScreen(saved, document()) ||
           (!isShown(saved.current) && std::ranges::none_of(saved.scenes, isShown));
}

bool Session::holdsAuthoredWork() const {
    return isModified() && (!path().isEmpty() || (isSceneOwn() && isSceneChanged()) ||
                            !sameApartFromTheScreen(state_.saved->document, document()));
}

bool Session::isSceneChanged() const {
    return sceneIndex() >= 0 && !looksTheSame(document().scenes[sceneIndex()], scene());
}

bool Session::isSceneOwn() const {
    return sceneIndex() >= 0 && (!state_.saved->isBuiltIn ||
                                 indexOf(state_.saved->document.sceneNames(), scene().name) < 0);
}

void Session::setPresenting(bool on) {
    isPresenting_ = on;
    Q_EMIT changed();
}

void Session::setWithholding(bool on) {
    withholdsAnswers_ = on;
    Q_EMIT changed();
}

void Session::restore(const Snapshot& snapshot) {
    const bool isOtherModel = snapshot.model != state_.model;
    const bool isOtherDocument = snapshot.saved != state_.saved;
    const Scene& next = snapshot.document.current;
    if (isOtherDocument || next.name != scene().name || next.withholds != scene().withholds)
        withholdsAnswers_ = next.withholds;
    if (isOtherDocument)
        lastMoved_.clear();
    state_ = snapshot;
    engine_.request(model(), scene());
    if (isOtherModel)
        Q_EMIT modelChanged();
    if (isOtherDocument)
        Q_EMIT opened();
    Q_EMIT changed();
}

void Session::open(const LoadedDocument& loaded, const QString& source, bool isUnsaved) {
    // Saving writes a document, which must not replace a picture, a bare model or an XPPAUT file.
    const QFileInfo file(source);
    const bool isDocument = file.suffix() == "ecophase" || file.suffix() == "toml";
    Snapshot fresh{loaded.document, loaded.model, loaded.notices,
                   std::make_shared<Saved>(Saved{isUnsaved ? Document{} : loaded.document,
                                                 isDocument ? file.absoluteFilePath() : QString(),
                                                 source.isEmpty() || namesPreset(source)})};
    if (state_.model)
        history_.push(new Step(*this, tr("Open"), std::move(fresh), {}));
    else
        restore(fresh);
}

void Session::save(const QString& path) {
    const std::string text = writeToml(document());
    if (const std::string excess = whyTooLarge(text); !excess.empty())
        throw Failure("The document would be " + excess + ". Delete some orbits, scenes or data.");
    writeFile(path, QByteArray::fromStdString(text));
    *state_.saved = {document(), QFileInfo(path).absoluteFilePath()};
    endGesture();
    Q_EMIT changed();
}

void Session::edit(const QString& text, const std::function<void(Scene&)>& change, Merge merge) {
    editDocument(
        text, [&](Document& document) { change(document.current); }, merge);
}

void Session::editDocument(const QString& text, const std::function<void(Document&)>& change,
                           Merge merge, const ModelPointer& newModel) {
    Snapshot after = state_;
    change(after.document);
    if (after.document == document())
        return;
    after.model = newModel ? newModel : model();
    if (merge == Merge::Burst && (!sinceLastEdit_.isValid() || sinceLastEdit_.elapsed() > 1000))
        endGesture();
    sinceLastEdit_.start();
    history_.push(new Step(*this, text, std::move(after),
                           merge == Merge::Never ? std::nullopt : std::optional(gesture_)));
}

void Session::setCursor(std::optional<double> time) {
    Snapshot after = state_;
    after.document.current.cursor = time;
    restore(after);
}

} // namespace ecophase
