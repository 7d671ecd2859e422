#pragma once

#include "ui/plots/Catalogue.h"

#include <QImage>
#include <QPicture>

namespace ecophase {

enum class PictureFormat { Png, Svg, Pdf };

/// Throws InputError for any other ending.
PictureFormat pictureFormatOf(const QString& path);

/// Such as "talk-03-enrichment.svg" for "talk.svg" and the third scene.
QString scenePicturePath(const QString& path, int index, const Scene& scene);

struct PictureOptions {
    std::vector<std::string> plots{phasePlot};
    QSize size{1600, 1200};
    double dpi = 200; ///< sets the size on paper, not the number of pixels
    ThemeName theme = ThemeName::Light;
    double textScale = 1; ///< type and lines grow with the picture; this makes them larger still
    bool embedsDocument = true;

    /// Throws InputError past a limit.
    void check() const;
};

/// A figure as vector commands. It is made on the GUI thread, which is quick, and can then be
/// turned into a file on any thread.
class Picture {
public:
    /// `frame` must be that of a scene that shows the options' plots.
    Picture(const Frame& frame, const PictureOptions& options, const Document& document);

    [[nodiscard]] QImage image(QSize size) const;
    /// Throws Failure if there is no memory for it.
    [[nodiscard]] QByteArray encode(PictureFormat format) const;

private:
    void play(QPaintDevice& device, QSizeF size) const;
    [[nodiscard]] QByteArray png() const;
    [[nodiscard]] QByteArray svg() const;
    [[nodiscard]] QByteArray pdf() const;

    PictureOptions options_;
    QSize logicalSize_;
    QPicture commands_;
    QByteArray document_;
};

} // namespace ecophase
