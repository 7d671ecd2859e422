#pragma once

#include "ui/canvas/FigureLayout.h"

#include <QImage>

namespace ecophase {

enum class PictureFormat { Png, Svg, Pdf, Gif, Html };

/// Throws InputError for any other ending.
PictureFormat pictureFormatOf(const QString& path);

/// Such as "talk-03-enrichment.svg" for "talk.svg" and the third scene.
QString scenePicturePath(const QString& path, int index, const Scene& scene);

struct PictureOptions {
    std::vector<std::string> plots{phasePlot};
    QSize size{1600, 1200};
    double dpi = defaultDpi; ///< sets the size on paper, not the number of pixels
    ThemeName theme = ThemeName::Light;
    double textScale = 1; ///< type and lines grow with the picture; this makes them larger still
    bool embedsDocument = true;
    bool withholdsAnswers = false;

    /// Throws InputError past a limit.
    void check() const;
};

/// A size for a usual purpose, with type that can be read there.
struct PictureSize {
    const char* name;
    const char* title;
    QSize size;
    double dpi;
    double textScale;
};

const std::vector<PictureSize>& pictureSizes();

/// A figure that is laid out for export. Any thread may make one.
class Picture {
public:
    /// `frame` must be that of a scene that shows the options' plots.
    Picture(const Frame& frame, const PictureOptions& options, const Document& document);
    Picture(const Figure& figure, const PictureOptions& options);

    [[nodiscard]] QImage image(QSize size) const;
    /// Throws Failure if there is no memory for it. A GIF is a Film's work.
    [[nodiscard]] QByteArray encode(PictureFormat format) const;

    void play(QPaintDevice& device, QSizeF size) const;

private:
    [[nodiscard]] QByteArray png() const;
    [[nodiscard]] QByteArray pdf() const;

    PictureOptions options_;
    FigureLayout layout_;
    QByteArray document_; ///< in Base64
};

} // namespace ecophase
