#pragma once

#include "ui/paint/Picture.h"

#include <QFontMetricsF>
#include <QPaintEngine>

namespace ecophase {

/// A device that only notes where text is painted.
class TextAudit : public QPaintDevice {
public:
    TextAudit(const Picture& picture, QSize size) : size_(size) { picture.play(*this, size); }

    /// Text that is cut off or shortened, or that lies on other text.
    [[nodiscard]] QStringList faults() const {
        // Slanted letters and indices reach a little into the box of the letter beside them.
        const double overhang = size_.height() / 250.0;
        QStringList found;
        for (const auto& [text, box] : engine_.texts) {
            if (!QRectF({}, size_).contains(box) || (text.endsWith(u'…') && !text.endsWith(" …")))
                found << "clipped: " + text;
            for (const auto& [otherText, other] : engine_.texts)
                if (const QRectF common = box & other;
                    &box < &other && common.width() > overhang && common.height() > overhang)
                    found << text + " lies on " + otherText;
        }
        return found;
    }

    [[nodiscard]] std::size_t count() const { return engine_.texts.size(); }
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        switch (metric) {
        case PdmWidth: return size_.width();
        case PdmHeight: return size_.height();
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        default: return 96;
        }
    }

private:
    struct Engine : QPaintEngine {
        Engine() : QPaintEngine(AllFeatures) {}
        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        [[nodiscard]] Type type() const override { return User; }
        void updateState(const QPaintEngineState& /*state*/) override {}
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/,
                        const QRectF& /*from*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawPolygon(const QPointF* /*points*/, int /*count*/,
                         PolygonDrawMode /*mode*/) override {}
        void drawPolygon(const QPoint* /*points*/, int /*count*/,
                         PolygonDrawMode /*mode*/) override {}
        void drawTextItem(const QPointF& at, const QTextItem& item) override {
            const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text());
            texts.emplace_back(item.text(), painter()->transform().mapRect(ink.translated(at)));
        }

        std::vector<std::pair<QString, QRectF>> texts;
    };

    QSize size_;
    mutable Engine engine_;
};

} // namespace ecophase
