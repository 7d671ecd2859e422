#include "ui/panels/SidePanel.h"

#include "ui/data/DataPage.h"
#include "ui/panels/ResultsPage.h"
#include "ui/panels/SettingsPage.h"
#include "ui/widgets/Style.h"

#include <QScrollArea>

namespace ecophase {

constexpr int dataTab = 2;

SidePanel::SidePanel(Session& session) : lesson_(new LessonPage(session)) {
    setDocumentMode(true);
    setUsesScrollButtons(false);
    setElideMode(Qt::ElideRight);
    setMinimumWidth(220);
    setAccessibleName(tr("Side panel"));
    addPage(tr("Results"), new ResultsPage(session));
    QScrollArea* settings = addPage(tr("Settings"), new QWidget);
    addPage(tr("Data"), new DataPage(session));
    setTabVisible(dataTab, false);
    connect(&session, &Session::changed, this, [this, &session] {
        if (const bool hasData = static_cast<bool>(session.scene().data);
            hasData != isTabVisible(dataTab))
            setTabVisible(dataTab, hasData);
    });
    addPage(tr("Lesson"), lesson_);
    connect(&session, &Session::modelChanged, this,
            [settings, &session] { replaceContents(settings, new SettingsPage(session)); });
}

QScrollArea* SidePanel::addPage(const QString& title, QWidget* page) {
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addTab(area, title);
    return area;
}

void SidePanel::showData() {
    setCurrentIndex(dataTab);
}

void SidePanel::captureScene() {
    setCurrentIndex(count() - 1);
    lesson_->capture();
}

} // namespace ecophase
