#pragma once

#include "ui/lesson/Lesson.h"
#include "ui/session/Mailbox.h"

#include <QElapsedTimer>
#include <QTimer>

namespace ecophase {

/// The window's lesson: it computes on threads, keeps time, saves to a file, and tells widgets of
/// changes by signals.
class Session : public Mailbox, public Lesson {
    Q_OBJECT

public:
    Session();

    /// `isUnsaved` marks recovered work.
    void open(const LoadedDocument& loaded, const QString& source, bool isUnsaved = false);
    /// Throws Failure, and then nothing has changed.
    void save(const QString& path);
    [[nodiscard]] QString path() const { return QString::fromStdString(origin().path); }

    void edit(const QString& title, const std::function<void(Scene&)>& change,
              Merge merge = Merge::Never) {
        Workbench::edit(title.toStdString(), change, merge);
    }
    void editDocument(const QString& title, const std::function<void(Document&)>& change,
                      Merge merge = Merge::Never, const ModelPointer& newModel = nullptr) {
        Workbench::editDocument(title.toStdString(), change, merge, newModel);
    }

Q_SIGNALS:
    void changed();
    void edited();
    void modelChanged();
    void opened();
    void frameChanged();
    /// The same frame looks different now.
    void lookChanged();

private:
    void notify(Change change) override;
    void onFrame() override { Q_EMIT frameChanged(); }

    QTimer ticker_;
    QElapsedTimer sinceTick_;
    std::pair<bool, int> withheld_;
};

} // namespace ecophase
