#pragma once

#include <QSlider>

#include <vector>

namespace ecophase {

/// Jumps to where it is pressed, and marks bifurcation values on its track.
class MarkedSlider : public QSlider {
    Q_OBJECT

public:
    MarkedSlider();

    /// As shares of the track.
    void setMarks(const std::vector<double>& marks);
    [[nodiscard]] const std::vector<double>& marks() const { return marks_; }
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] double radius() const { return 0.42 * fontMetrics().height(); }

    std::vector<double> marks_;
};

} // namespace ecophase
