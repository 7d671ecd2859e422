#include "ui/player/Lesson.h"

#include "core/document/Reading.h"
#include "ui/editing/Edits.h"
#include "ui/editing/NewEquations.h"
#include "ui/plots/Catalogue.h"

namespace ecophase {

Lesson::Lesson(const std::string& text)
    : original_(readToml(text, figureNames())), now_(original_) {
    enterScene();
}

void Lesson::enterScene() {
    withholdsAnswers_ = scene().withholds;
    isSketching_ = false;
}

void Lesson::commit(const std::string& text, Document document, const ModelPointer& model,
                    std::optional<int> gesture) {
    const std::pair step{text, gesture};
    hasNewStep_ = std::exchange(lastStep_, step) != step || !gesture || hasNewStep_;
    now_.document = std::move(document);
    now_.model = model;
}

void Lesson::sketch() {
    relay_.sketch(model(), scene(), needsOf(scene()));
}

Document Lesson::work() const {
    Document kept = document();
    if (const int index = sceneIndex(); index >= 0)
        kept.scenes[index] = kept.current;
    return kept;
}

void Lesson::goToScene(int index) {
    if (index < 0 || index >= countOf(document().scenes) || index == sceneIndex())
        return;
    editDocument({}, [&](Document& edited) {
        edited = work();
        edited.current = edited.scenes[index];
    });
    enterScene();
}

void Lesson::resetScene() {
    const Document& given = original_.document;
    const Scene& home =
        scene().name == given.current.name ? given.current : given.scene(scene().name);
    edit({}, [&](Scene& edited) { edited = conformScene(model(), home); });
    enterScene();
}

void Lesson::setEquations(const std::string& text) {
    const LoadedDocument read = readText(text, {}, figureNames(), {.guessesTheRest = true});
    editDocument(
        {}, [&](Document& edited) { changeEquations(edited, document(), model(), read.model); },
        Merge::Never, read.model);
    now_.notices = read.notices;
}

void Lesson::resetEquations() {
    setEquations(original_.document.model);
}

void Lesson::predict(bool on) {
    isSketching_ = on;
    withholdsAnswers_ = on || scene().withholds;
}

void Lesson::reveal() {
    edits::revealSketches(*this);
    isSketching_ = withholdsAnswers_ = false;
}

// A line with two flags and the slider that was moved last, and then the document.
std::string Lesson::memento() const {
    return std::string{withholdsAnswers_ ? 'W' : '-', isSketching_ ? 'S' : '-'} +
           (lastMoved() >= 0 ? model()->parameterNames()[lastMoved()] : "") + "\n" +
           writeToml(document());
}

void Lesson::restore(const std::string& memento) {
    const std::string head = memento.substr(0, memento.find('\n'));
    LoadedDocument read = readToml(memento.substr(head.size() + 1), figureNames());
    // Results are reused only for the very same model.
    if (read.document.model == document().model)
        read.model = model();
    now_ = std::move(read);
    withholdsAnswers_ = head.at(0) == 'W';
    isSketching_ = head.at(1) == 'S';
    noteMoved(head.substr(2));
    lastStep_.second.reset();
    hasNewStep_ = false;
}

} // namespace ecophase
