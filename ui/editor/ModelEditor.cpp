#include "ui/editor/ModelEditor.h"

#include "ui/widgets/Style.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTextBlock>

namespace ecophase {
namespace {

/// A value that was just typed into the model wins over what a slider, a zoom or a click had set.
void yieldToTypedValues(Scene& scene, const ModelPointer& before, const ModelPointer& after) {
    for (const Parameter& old : before->parameters()) {
        const int index = indexOf(after->parameterNames(), old.name);
        if (index >= 0 && after->parameters()[index].value != old.value)
            scene.parameters.erase(old.name);
        if (index >= 0 && after->parameters()[index].range != old.range)
            scene.sliders.erase(old.name);
    }
    for (const Variable& old : before->variables())
        if (const int index = indexOf(after->variableNames(), old.name);
            index >= 0 && after->variables()[index].range != old.range)
            scene.view.erase(old.name);
    if (before->dimension() == after->dimension() &&
        System(before).starts() != System(after).starts())
        scene.starts.reset();
    if (before->duration() != after->duration())
        scene.duration.reset();
}

} // namespace

ModelEditor::ModelEditor(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), text_(new QPlainTextEdit), status_(plainLabel()),
      addSlider_(new QPushButton), revert_(new QPushButton(tr("Revert"))),
      highlighter_(new Highlighter(text_->document())) {
    text_->setObjectName("modelText");
    status_->setObjectName("modelStatus");
    addSlider_->setObjectName("addSlider");
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setTabChangesFocus(true);
    text_->setAccessibleName(tr("Model text"));
    setFocusProxy(text_);
    auto* done = new QPushButton(tr("Done"));
    describe(done, tr("Done"), tr("Close the editor"));
    describe(revert_, tr("Revert"), tr("Go back to the last text that worked"));
    describe(addSlider_, tr("Add slider"), tr("Define the unknown name as a parameter"));

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(addSlider_);
    buttons->addStretch();
    buttons->addWidget(revert_);
    buttons->addWidget(done);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(text_, 1);
    layout->addWidget(status_);
    layout->addLayout(buttons);

    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        if (text_->toPlainText().toStdString() != shownText_)
            check();
    });
    connect(addSlider_, &QPushButton::clicked, this, &ModelEditor::addSlider);
    connect(revert_, &QPushButton::clicked, this, [this] {
        session_.editDocument(tr("Revert equations"),
                              [](Document& document) { document.draft.clear(); });
    });
    connect(done, &QPushButton::clicked, this, &ModelEditor::finished);
    connect(&session, &Session::changed, this, &ModelEditor::followSession);
    connect(&session, &Session::opened, this, [this] { checked_ = ++typed_; });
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
        text_->setPlainText(QString::fromStdString(text));
    }
    shownText_ = text_->toPlainText().toStdString();
    showFault({});
    if (!document.draft.empty())
        check();
}

void ModelEditor::check() {
    shownText_ = text_->toPlainText().toStdString();
    worker_.submit([this, text = shownText_, keystroke = ++typed_](const std::stop_token&) {
        ModelPointer model;
        std::optional<InputError> fault;
        try {
            model = compileModel(text);
        } catch (const InputError& error) {
            fault = error;
        } catch (const std::exception& error) {
            fault = InputError(error.what());
        }
        mailbox_.post([this, text, keystroke, model, fault] {
            if (keystroke != typed_)
                return;
            if (model)
                accept(model);
            else
                session_.editDocument(
                    tr("Edit equations"),
                    [&](Document& document) { document.draft = text.empty() ? " " : text; },
                    Session::Merge::Burst);
            checked_ = keystroke;
            showFault(fault);
        });
    });
}

void ModelEditor::accept(const ModelPointer& model) {
    const Document& now = session_.document();
    if (!origin_.model || now.model != outcome_.model || now.current != outcome_.current ||
        now.scenes != outcome_.scenes)
        origin_ = {now, session_.model(), {}};
    session_.editDocument(
        tr("Edit equations"),
        [&](Document& document) {
            document.model = model->text();
            document.draft.clear();
            document.current = origin_.document.current;
            yieldToTypedValues(document.current, origin_.model, model);
            document.current = conformScene(model, document.current);
            for (std::size_t k = 0; k < document.scenes.size(); ++k)
                document.scenes[k] = conformScene(model, origin_.document.scenes[k]);
        },
        Session::Merge::Burst, model);
    outcome_ = session_.document();
}

void ModelEditor::showFault(const std::optional<InputError>& error) {
    QList<QTextEdit::ExtraSelection> marks;
    unknownName_ = error ? QString::fromStdString(error->unknownName()) : QString();
    status_->setText(error ? QString::fromStdString(error->located())
                           : tr("The portrait follows as you type."));
    status_->setForegroundRole(error ? QPalette::LinkVisited : QPalette::PlaceholderText);
    addSlider_->setText(tr("Make %1 a slider").arg(unknownName_.left(16)));
    addSlider_->setVisible(!unknownName_.isEmpty());
    revert_->setVisible(error.has_value());
    if (const QTextBlock line =
            text_->document()->findBlockByNumber(error ? error->place().line - 1 : -1);
        error && line.isValid()) {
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

void ModelEditor::addSlider() {
    QTextCursor end(text_->document());
    end.movePosition(QTextCursor::End);
    end.insertText((end.atBlockStart() ? "" : "\n") + unknownName_ + " = 1\n");
    text_->setFocus();
}

} // namespace ecophase
