#pragma once

#include "core/engine/LatestWorker.h"
#include "ui/session/Mailbox.h"

#include <QDialog>

namespace ecophase {

/// The built-in models as cards, each with a thumbnail that is computed on the spot.
class GalleryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GalleryDialog(QWidget* parent);

Q_SIGNALS:
    void chosen(const QString& preset);

private:
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
