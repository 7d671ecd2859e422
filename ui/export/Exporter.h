#pragma once

#include "ui/export/Film.h"
#include "ui/session/Mailbox.h"

namespace ecophase {

/// Computes, draws and writes pictures one after another, on a worker thread.
class Exporter : public QObject {
    Q_OBJECT

public:
    struct Order {
        ModelPointer model;
        Document document; ///< its current scene is drawn
        PictureOptions options;
        QString path; ///< if empty, the result is an image of `imageSize`
        QSize imageSize;
        std::optional<NamedRange> sweep; ///< that a GIF shows, in place of time
        bool allowsEditing = false;      ///< in a web page
    };

    /// Takes the place of any orders that are left.
    void start(std::vector<Order> orders);
    void cancel() { worker_.cancel(); }

Q_SIGNALS:
    void imageReady(const QImage& image);
    void progressed(int percent);
    void finished();
    void failed(const QString& reason);
    void noticed(const QString& notice);

private:
    void carryOut(const Order& order, const std::function<void(double)>& report,
                  const std::stop_token& stop);

    /// Kept, so that a change of size or format computes nothing. Only the worker touches it.
    Frame frame_;
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
