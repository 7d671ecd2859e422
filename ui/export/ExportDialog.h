#pragma once

#include "ui/export/Exporter.h"
#include "ui/session/Session.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QSpinBox;

namespace ecophase {

/// Chooses what goes into a picture or a web page, shows it, and saves or copies it.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Session& session, QWidget* parent);

    void choosePage();
    /// What the user should know of the file that was written; often nothing.
    [[nodiscard]] const QString& notice() const { return notice_; }
    void done(int result) override;

private:
    QFormLayout* makeForm();
    void addSizes(QFormLayout* form);
    [[nodiscard]] bool isPage() const;
    void followFormat(QFormLayout& form);
    void showHint();
    [[nodiscard]] QString suggestedName() const;
    [[nodiscard]] Exporter::Order order() const;
    void updatePreview();
    void save();

    ModelPointer model_;
    Document document_;
    std::vector<std::pair<std::string, QCheckBox*>> plots_;
    QComboBox* format_;
    QComboBox* theme_;
    QComboBox* film_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* dpi_;
    QSpinBox* textScale_;
    QCheckBox* embeds_ = nullptr;
    QCheckBox* everyScene_ = nullptr;
    QCheckBox* withholds_ = nullptr;
    QCheckBox* editable_ = nullptr;
    QProgressBar* progress_;
    QLabel* preview_;
    QLabel* status_;
    QString notice_;
    Exporter previewer_;
    Exporter writer_;
};

/// Asks where to save, starting in the folder used last. Adds `suffix` if none is typed.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter, const QString& suffix);

} // namespace ecophase
