#include "ui/export/Exporter.h"

#include "ui/files/Files.h"
#include "ui/files/WebPage.h"
#include "ui/paint/QtTypes.h"

namespace ecophase {

void Exporter::start(std::vector<Order> orders) {
    worker_.submit([this, orders = std::move(orders)](const std::stop_token& stop) {
        try {
            for (int k = 0; k < countOf(orders) && !stop.stop_requested(); ++k) {
                const auto report = [&](double share) {
                    const int percent = static_cast<int>(100 * (k + share) / countOf(orders));
                    mailbox_.post([=, this] { Q_EMIT progressed(percent); }, stop);
                };
                report(0);
                carryOut(orders[k], report, stop);
            }
            mailbox_.post([this] { Q_EMIT finished(); }, stop);
        } catch (const std::exception& error) {
            mailbox_.post([this, reason = QString(error.what())] { Q_EMIT failed(reason); }, stop);
        }
    });
}

void Exporter::carryOut(const Order& order, const std::function<void(double)>& report,
                        const std::stop_token& stop) {
    const auto write = [&](const QByteArray& bytes) {
        if (!stop.stop_requested())
            writeFile(order.path, bytes);
    };
    if (namesWebPage(order.path)) {
        Document document = order.document;
        document.theme = order.options.theme;
        const QByteArray page = webPageOf(document, readPlayer(), order.allowsEditing);
        write(page);
        return mailbox_.post([this, notice = sizeNoticeOf(page)] { Q_EMIT noticed(toQt(notice)); },
                             stop);
    }
    if (order.path.endsWith(".gif", Qt::CaseInsensitive))
        return write(filmOf(order.model, order.document.current, order.options, order.sweep, {},
                            stop, report));
    order.options.check();
    Scene scene = order.document.current;
    scene.plots = order.options.plots;
    if (!frame_.portrait || frame_.portrait->resolved.system.model != order.model ||
        frame_.portrait->scene != scene) {
        Frame frame = computeFrame(order.model, scene, {}, stop);
        if (stop.stop_requested())
            return;
        frame_ = std::move(frame);
    }
    const Picture picture(frame_, order.options, order.document);
    if (order.path.isEmpty())
        mailbox_.post([this, image = picture.image(order.imageSize)] { Q_EMIT imageReady(image); },
                      stop);
    else
        write(picture.encode(pictureFormatOf(order.path)));
}

} // namespace ecophase
