#include "ui/editor/ModelEditor.h"

#include "core/model/Missing.h"
#include "ui/editing/NewEquations.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QTextBlock>

namespace ecophase {

ModelEditor::ModelEditor(Session& session)
    : session_(session), text_(named("modelText", new QPlainTextEdit)),
      status_(named("modelStatus", plainLabel())), addSlider_(named("addSlider", new QPushButton)),
      rewrite_(named("rewrite", new QPushButton)),
      revert_(described<QPushButton>(tr("Revert"), tr("Go back to the last text that worked"))),
      highlighter_(new Highlighter(text_->document())) {
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setTabChangesFocus(true);
    text_->setAccessibleName(tr("Model text"));
    setFocusProxy(text_);
    auto* done = described<QPushButton>(tr("Done"), tr("Close the editor"));
    describe(addSlider_, tr("Add slider"), tr("Define the names that have no value as parameters"));
    describe(rewrite_, tr("Rewrite"),
             tr("Change between the text as it was pasted and the model language"));

    auto* buttons = layOut<QHBoxLayout>({rewrite_, LayoutPart::Stretch{}, revert_, done});
    layOut<QVBoxLayout>(this, {}, {{text_, 1}, status_, addSlider_, buttons});

    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        if (text_->toPlainText().toStdString() != shownText_)
            check(std::string(shownText_));
    });
    connect(addSlider_, &QPushButton::clicked, this, &ModelEditor::addSliders);
    connect(rewrite_, &QPushButton::clicked, this, [this] {
        if (offered_)
            rewrite(Replacement(*offered_));
        else
            setText(original_);
    });
    connect(revert_, &QPushButton::clicked, this, [this] {
        session_.editDocument(tr("Revert equations"),
                              [](Document& document) { document.draft.clear(); });
    });
    connect(done, &QPushButton::clicked, this, &ModelEditor::finished);
    connect(&session, &Session::changed, this, &ModelEditor::followSession);
    connect(&session, &Session::opened, this, [this] {
        worker_.cancel();
        isSettled_ = true;
    });
    showFault({});
}

void ModelEditor::followSession() {
    const Document& document = session_.document();
    const std::string& text = document.draft.empty() ? document.model : document.draft;
    highlighter_->follow(*session_.model(), {document.theme});
    if (text == followedText_)
        return;
    followedText_ = text;
    if (text == shownText_ || !isSettled())
        return;
    {
        const QSignalBlocker quiet(text_);
        text_->setPlainText(toQt(text));
    }
    shownText_ = text_->toPlainText().toStdString();
    offered_.reset();
    startsAfresh_ = false;
    showFault({});
    if (!document.draft.empty())
        check();
}

void ModelEditor::check(const std::optional<std::string>& before) {
    shownText_ = text_->toPlainText().toStdString();
    isSettled_ = false;
    worker_.submit([this, text = shownText_, before](const std::stop_token& stop) {
        mailbox_.post([this, text, checked = checkText(text, before)] { show(text, checked); },
                      stop);
    });
}

void ModelEditor::show(const std::string& text, const CheckedText& checked) {
    // Undoing a rewriting looks like pasting the original again.
    const bool isUndone = text == original_ && undoesRewriting_;
    undoesRewriting_ = text == rewritten_.text || isUndone;
    if (checked.replacement && checked.wasPasted && !isUndone) {
        rewrite(*checked.replacement);
        return;
    }
    if (checked.model)
        accept(checked.model);
    else
        session_.editDocument(
            tr("Edit equations"),
            [&](Document& document) { document.draft = text.empty() ? " " : text; },
            Session::Merge::Burst);
    isSettled_ = true;
    offered_ = checked.replacement;
    showFault(checked.fault);
}

void ModelEditor::setText(const std::string& text) {
    QTextCursor all(text_->document());
    all.beginEditBlock();
    all.select(QTextCursor::Document);
    all.insertText(toQt(text));
    all.endEditBlock();
    text_->setFocus();
}

void ModelEditor::replaceText(const QString& text) {
    {
        const QSignalBlocker quiet(text_);
        setText(text.toStdString());
    }
    startsAfresh_ = true;
    undoesRewriting_ = false;
    check(std::string());
}

void ModelEditor::rewrite(const Replacement& replacement) {
    original_ = shownText_;
    startsAfresh_ = startsAfresh_ || replacement.isWhole;
    {
        const QSignalBlocker quiet(text_);
        setText(replacement.text);
    }
    text_->moveCursor(QTextCursor::Start);
    check();
    rewritten_ = {shownText_, replacement.form};
}

void ModelEditor::accept(const ModelPointer& model) {
    const Document& now = session_.document();
    if (!origin_.model || now.model != outcome_.model || now.current != outcome_.current ||
        now.scenes != outcome_.scenes)
        origin_ = {now, session_.model(), {}};
    if (std::exchange(startsAfresh_, false))
        origin_.document.current = {};
    session_.editDocument(
        tr("Edit equations"),
        [&](Document& document) {
            changeEquations(document, origin_.document, origin_.model, model);
        },
        Session::Merge::Burst, model);
    outcome_ = session_.document();
}

void ModelEditor::showFault(const std::optional<InputError>& error) {
    QList<QTextEdit::ExtraSelection> marks;
    const Source* source = !error && session_.model() ? &session_.model()->source() : nullptr;
    const bool isRewritten = !shownText_.empty() && shownText_ == rewritten_.text;
    missingNames_ = error && !offered_ ? error->missingNames() : std::vector<std::string>();
    if (source != nullptr && source->hasBareE)
        missingNames_ = {"e"};
    QStringList lines;
    if (isRewritten)
        lines << tr("Read from %1.").arg(toQt(ecophase::tr(rewritten_.form.c_str())));
    const bool warns = error || (source != nullptr && !source->notices.empty());
    if (offered_)
        lines << tr("This looks like %1.").arg(toQt(ecophase::tr(offered_->form.c_str())));
    else if (warns)
        lines << toQt(error ? error->located() : join(source->notices, " "));
    else
        lines << tr("The portrait follows as you type.");
    status_->setText(lines.join('\n'));
    status_->setForegroundRole(warns ? QPalette::LinkVisited : QPalette::PlaceholderText);
    const QString names = toQt(join(missingNames_, ", "));
    constexpr int longestList = 36;
    addSlider_->setText(names.size() > longestList ? tr("Make the missing values sliders")
                        : missingNames_.size() > 1 ? tr("Make %1 sliders").arg(names)
                                                   : tr("Make %1 a slider").arg(names));
    addSlider_->setVisible(!missingNames_.empty());
    rewrite_->setText(offered_ ? tr("Rewrite it") : tr("Undo rewriting"));
    rewrite_->setVisible(offered_ || isRewritten);
    revert_->setVisible(error.has_value());
    if (const QTextBlock line =
            text_->document()->findBlockByNumber(error ? error->place().line - 1 : -1);
        error && !offered_ && line.isValid()) {
        const Place place = error->place();
        const int to = positionOfColumn(line.text(), place.column + place.length);
        QTextEdit::ExtraSelection mark{QTextCursor(line), {}};
        mark.cursor.setPosition(
            line.position() +
            std::max(0, std::min(positionOfColumn(line.text(), place.column), to - 1)));
        mark.cursor.setPosition(line.position() + to, QTextCursor::KeepAnchor);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(palette().color(QPalette::LinkVisited));
        mark.format.setBackground(QColor(213, 94, 0, 50));
        marks << mark;
    }
    text_->setExtraSelections(marks);
}

void ModelEditor::addSliders() {
    const auto sliders = transformed(
        missingNames_, [](const std::string& name) { return NewSlider(name, std::nullopt); });
    // The names belong to the text that was checked last.
    if (isSettled())
        setText(withSliders(shownText_, sliders));
}

} // namespace ecophase
