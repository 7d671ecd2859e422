#include "ui/export/Exporter.h"

#include "ui/files/Files.h"
#include "ui/files/WebPage.h"

namespace ecophase {

namespace {

/// Writes the order's file, or else gives its image.
QImage deliver(const Exporter::Order& order, const Frame& frame, const std::stop_token& stop) {
    if (stop.stop_requested())
        return {};
    const Picture picture(frame, order.options, order.document);
    if (order.path.isEmpty())
        return picture.image(order.imageSize);
    if (const QByteArray bytes = picture.encode(pictureFormatOf(order.path));
        !stop.stop_requested())
        writeFile(order.path, bytes);
    return {};
}

} // namespace

void Exporter::start(std::deque<Order> orders) {
    cancel();
    orders_ = std::move(orders);
    orderCount_ = countOf(orders_);
    computeNext();
}

void Exporter::cancel() {
    ++generation_;
    orders_.clear();
    worker_.cancel();
}

void Exporter::inBackground(std::function<std::function<void()>(const std::stop_token&)> work) {
    worker_.submit(
        [this, work = std::move(work), generation = generation_](const std::stop_token& stop) {
            const auto failure = [this](const QString& reason) {
                cancel();
                Q_EMIT failed(reason);
            };
            std::function<void()> sequel;
            try {
                sequel = work(stop);
            } catch (const std::exception& error) {
                sequel = [failure, reason = QString(error.what())] { failure(reason); };
            }
            mailbox_.post([this, generation, sequel] {
                if (generation == generation_)
                    sequel();
            });
        });
}

void Exporter::computeNext() {
    if (orders_.empty()) {
        Q_EMIT finished();
        return;
    }
    report(0);
    const Order& order = orders_.front();
    if (namesWebPage(order.path)) {
        writePage(order);
        return;
    }
    if (order.path.endsWith(".gif", Qt::CaseInsensitive)) {
        inBackground([this, order](const std::stop_token&) {
            return
                [this, film = std::make_shared<Film>(order.model, order.document.current,
                                                     order.options, order.sweep)] { shoot(film); };
        });
        return;
    }
    Scene scene = order.document.current;
    scene.plots = order.options.plots;
    const bool isAtHand = frame_.portrait &&
                          frame_.portrait->resolved.system.model == order.model &&
                          frame_.portrait->scene == scene;
    inBackground(
        [this, order, scene, known = isAtHand ? frame_ : Frame{}](const std::stop_token& stop) {
            order.options.check();
            const Frame frame = known.portrait ? known : computeFrame(order.model, scene, {}, stop);
            return [this, frame, image = deliver(order, frame, stop)] {
                frame_ = frame;
                orders_.pop_front();
                if (!image.isNull())
                    Q_EMIT imageReady(image);
                computeNext();
            };
        });
}

void Exporter::writePage(const Order& order) {
    inBackground([this, order](const std::stop_token& stop) {
        Document document = order.document;
        document.theme = order.options.theme;
        const QByteArray page = webPageOf(document, readPlayer(), order.allowsEditing);
        if (!stop.stop_requested())
            writeFile(order.path, page);
        return [this, notice = QString::fromStdString(sizeNoticeOf(page))] {
            Q_EMIT noticed(notice);
            orders_.pop_front();
            computeNext();
        };
    });
}

void Exporter::report(double shareOfOrder) {
    Q_EMIT progressed(
        static_cast<int>(100 * (orderCount_ - countOf(orders_) + shareOfOrder) / orderCount_));
}

void Exporter::shoot(const std::shared_ptr<Film>& film) {
    if (film->stepsLeft() == 0) {
        orders_.pop_front();
        computeNext();
        return;
    }
    inBackground([this, film, path = orders_.front().path](const std::stop_token& stop) {
        film->advance(stop);
        if (film->stepsLeft() == 0 && !stop.stop_requested())
            writeFile(path, film->finish());
        return [this, film] {
            report(1 - film->stepsLeft() / (2.0 * Film::length));
            if (isBusy())
                shoot(film);
        };
    });
}

} // namespace ecophase
