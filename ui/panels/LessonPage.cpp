#include "ui/panels/LessonPage.h"

#include "ui/lesson/Display.h"
#include "ui/paint/QtTypes.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace ecophase {

LessonPage::LessonPage(Session& session)
    : session_(session), lessonTitle_(new QLineEdit),
      scenes_(named("sceneList", new RowList(tr("Scenes"), 9))),
      title_(named("sceneTitle", new QLineEdit)),
      caption_(named("sceneCaption", new QPlainTextEdit)),
      withholds_(named("withholds", new QCheckBox(tr("Ask first, reveal later")))) {
    describe(lessonTitle_, tr("Title of the lesson"));
    describe(title_, tr("Title of the scene"));
    describe(caption_, tr("Caption of the scene"));
    caption_->setPlaceholderText(tr("What to look at, or a question for the class"));
    caption_->setTabChangesFocus(true);

    auto* buttons = new QGridLayout;
    const auto addButton = [&](const char* name, const QString& text, const QString& tip,
                               const std::function<void()>& action) {
        auto* button = named(name, described<QPushButton>(text, tip));
        button->setMinimumWidth(40);
        connect(button, &QPushButton::clicked, this, action);
        const int place = buttons->count() - 1;
        if (place < 0) {
            buttons->addWidget(button, 0, 0, 1, 2);
            return;
        }
        buttons->addWidget(button, 1 + place / 2, place % 2);
        needingScene_.push_back(button);
    };
    addButton("captureScene", tr("Capture as a new scene"),
              tr("Keep everything on the screen as a scene (Ctrl+K)"), [this] { capture(); });
    addButton("sceneUp", tr("Move up"), tr("Show this scene earlier"), [this] { moveScene(-1); });
    addButton("sceneDown", tr("Move down"), tr("Show this scene later"), [this] { moveScene(1); });
    addButton("updateScene", tr("Keep changes"), tr("Replace this scene by what is on the screen"),
              [this] { session_.keepScene(); });
    addButton("deleteScene", tr("Delete"), tr("Delete this scene"), [this] {
        editScenes(tr("Delete scene"), [](Document& document, int index) {
            document.scenes.erase(document.scenes.begin() + index);
        });
    });
    needingScene_.insert(needingScene_.end(), {title_, caption_, withholds_});

    layOut<QVBoxLayout>(this, {8, 8, 8, 8},
                        {headingLabel(tr("Lesson")),
                         lessonTitle_,
                         scenes_,
                         buttons,
                         headingLabel(tr("This scene")),
                         title_,
                         {caption_, 1},
                         withholds_});
    describe(withholds_, withholds_->text(),
             tr("The scene opens without its orbits and results, until Reveal (V)"));
    connect(withholds_, &QCheckBox::clicked, this, [this](bool on) {
        editScenes(withholds_->text(), [on](Document& document, int index) {
            document.scenes[index].withholds = document.current.withholds = on;
        });
    });

    const auto write = [this](std::string Scene::*member, const QString& text) {
        editScenes(
            tr("Describe scene"),
            [&](Document& document, int index) {
                document.scenes[index].*member = document.current.*member = text.toStdString();
            },
            Session::Merge::Burst);
    };
    connect(title_, &QLineEdit::textEdited, this,
            [write](const QString& text) { write(&Scene::title, text); });
    connect(caption_, &QPlainTextEdit::textChanged, this,
            [this, write] { write(&Scene::caption, caption_->toPlainText()); });
    connect(lessonTitle_, &QLineEdit::textEdited, this, [this](const QString& text) {
        session_.editDocument(
            tr("Rename lesson"), [&](Document& document) { document.title = text.toStdString(); },
            Session::Merge::Burst);
    });
    connect(scenes_, &QListWidget::currentRowChanged, this,
            [this](int row) { session_.goToScene(row); });
    connect(&session, &Session::changed, this, &LessonPage::follow);
}

void LessonPage::capture() {
    session_.captureScene();
    title_->setFocus();
    title_->selectAll();
}

void LessonPage::editScenes(const QString& text, const std::function<void(Document&, int)>& change,
                            Session::Merge merge) {
    if (const int index = session_.sceneIndex(); index >= 0)
        session_.editDocument(
            text, [&](Document& document) { change(document, index); }, merge);
}

void LessonPage::moveScene(int places) {
    editScenes(tr("Move scene"), [places](Document& document, int index) {
        std::swap(document.scenes[index],
                  document.scenes[std::clamp(index + places, 0, countOf(document.scenes) - 1)]);
    });
}

void LessonPage::showEvent(QShowEvent* /*event*/) {
    follow();
}

void LessonPage::follow() {
    if (!isVisible())
        return;
    const Document& document = session_.document();
    scenes_->setRows(toQt(captionsOf(session_).scenes), session_.sceneIndex());
    for (QWidget* widget : needingScene_)
        widget->setEnabled(session_.sceneIndex() >= 0);
    for (const auto& [field, text] :
         {std::pair{lessonTitle_, &document.title}, {title_, &document.current.title}})
        if (const QString shown = toQt(shownWords(*text));
            field->text() != shown && field->text() != toQt(*text))
            field->setText(shown);
    withholds_->setChecked(document.current.withholds);
    const QSignalBlocker quiet(caption_);
    if (const QString shown = toQt(shownWords(document.current.caption));
        caption_->toPlainText() != shown)
        caption_->setPlainText(shown);
}

} // namespace ecophase
