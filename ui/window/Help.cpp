#include "ui/window/Help.h"

#include "ui/files/Language.h"
#include "ui/widgets/Layouts.h"

#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QMessageBox>
#include <QTextBrowser>

namespace ecophase {

void showHelp(QWidget* parent, const QString& page) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* browser = new QTextBrowser;
    browser->setAccessibleName(QObject::tr("Help"));
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(18);
    const auto load = [dialog, browser](const QUrl& link) {
        if (!QFile::exists(":/docs/" + link.path()))
            return;
        browser->setSource(QUrl("qrc:/docs/" + link.path()), QTextDocument::MarkdownResource);
        dialog->setWindowTitle(browser->toPlainText().section('\n', 0, 0));
    };
    QObject::connect(browser, &QTextBrowser::anchorClicked, dialog, load);
    load(QUrl(page + ".md"));
    layOut<QVBoxLayout>(dialog, {}, {browser});
    dialog->resize(760, 620);
    dialog->show();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(parent, QObject::tr("About Ecophase"),
                       QObject::tr("Ecophase %1\n\nA phase-plane explorer for teaching "
                                   "predator–prey dynamics.\n\nFree software under the GNU GPL, "
                                   "version 3 or later. Built with Qt, QCustomPlot, Eigen, "
                                   "Boost.Odeint, toml++ and Anti-Grain Geometry.")
                               .arg(QApplication::applicationVersion()) +
                           (currentLanguage() == "en"
                                ? QString()
                                : "\n\n" + QObject::tr("This translation is model-made, and no "
                                                       "native speaker has reviewed it yet.")));
}

} // namespace ecophase
