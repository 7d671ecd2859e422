#include "ui/session/Session.h"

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

    [[nodiscard]] const Snapshot& before() const { return before_; }
    [[nodiscard]] const Snapshot& after() const { return after_; }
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
        noteMoved({});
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
    writeFile(path, savedFormOf(document()));
    *state_.saved = {document(), QFileInfo(path).absoluteFilePath()};
    endGesture();
    Q_EMIT changed();
}

void Session::commit(const std::string& text, Document document, const ModelPointer& model,
                     std::optional<int> gesture) {
    history_.push(new Step(*this, QString::fromStdString(text),
                           {std::move(document), model, state_.notices, state_.saved}, gesture));
}

void Session::takeOver(const Session& other) {
    const QUndoStack& steps = other.history_;
    const auto stepAt = [&](int k) { return static_cast<const Step*>(steps.command(k)); };
    restore(steps.count() > 0 ? stepAt(0)->before() : other.state_);
    for (int k = 0; k < steps.count(); ++k)
        history_.push(new Step(*this, steps.text(k), stepAt(k)->after(), {}));
    history_.setIndex(steps.index());
    restore(other.state_);
    setWithholding(other.withholdsAnswers_);
}

void Session::setCursor(std::optional<double> time) {
    Snapshot after = state_;
    after.document.current.cursor = time;
    restore(after);
}

} // namespace ecophase
