#pragma once

#include "core/engine/LatestWorker.h"
#include "ui/export/Film.h"
#include "ui/paint/Picture.h"
#include "ui/session/Mailbox.h"

#include <deque>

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

    using QObject::QObject;

    /// Takes the place of any orders that are left.
    void start(std::deque<Order> orders);
    void cancel();
    [[nodiscard]] bool isBusy() const { return !orders_.empty(); }

Q_SIGNALS:
    void imageReady(const QImage& image);
    void progressed(int percent);
    void finished();
    void failed(const QString& reason);
    void noticed(const QString& notice);

private:
    /// Runs `work` on the worker, and the function that it returns here, unless cancelled.
    void inBackground(std::function<std::function<void()>(const std::stop_token&)> work);
    void computeNext();
    void writePage(const Order& order);
    void shoot(const std::shared_ptr<Film>& film);
    void report(double shareOfOrder);

    std::deque<Order> orders_;
    int generation_ = 0;
    int orderCount_ = 0;
    Frame frame_; ///< kept, so that a change of size or format computes nothing
    Mailbox mailbox_;
    LatestWorker worker_;
};

} // namespace ecophase
