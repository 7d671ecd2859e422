#include "ui/paint/Picture.h"

#include "core/base/Translation.h"
#include "ui/canvas/Svg.h"
#include "ui/files/Opening.h"
#include "ui/paint/QtCanvases.h"
#include "ui/paint/Type.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>

namespace ecophase {

PictureFormat pictureFormatOf(const QString& path) {
    return static_cast<PictureFormat>(choiceOf(QFileInfo(path).suffix().toLower().toStdString(),
                                               {"png", "svg", "pdf", "gif", "html"},
                                               translatable("picture format")));
}

QString scenePicturePath(const QString& path, int index, const Scene& scene) {
    const QString ending = "." + QFileInfo(path).suffix();
    // A scene's name comes from a file, so it must not lead to another folder.
    const QString name = QString::fromStdString(Document().freshSceneName(scene.name));
    return path.chopped(ending.size()) + QString("-%1-").arg(index + 1, 2, 10, QChar('0')) + name +
           ending;
}

const std::vector<PictureSize>& pictureSizes() {
    static const std::vector<PictureSize> sizes{
        {"slide", translatable("Slide, 16:9"), {1920, 1080}, 144, 1.1},
        {"column", translatable("Journal column, 85 mm"), {2008, 1807}, 600, 1.6},
        {"page", translatable("Journal page, 170 mm"), {4016, 2678}, 600, 1}};
    return sizes;
}

void PictureOptions::check() const {
    constexpr int smallest = 64;
    if (std::min(size.width(), size.height()) < smallest ||
        std::max(size.width(), size.height()) > limits::imageSide ||
        1.0 * size.width() * size.height() > limits::imagePixels)
        throw InputError(tr("A picture must be from %1 to %2 pixels on each side, within the limit "
                            "of %3 million pixels.",
                            {smallest, limits::imageSide, limits::imagePixels / 1'000'000}));
    if (!(dpi >= 10 && dpi <= 4800))
        throw InputError(tr("The resolution must be from 10 to 4800 dots per inch."));
    if (!(textScale >= 0.3 && textScale <= 3))
        throw InputError(tr("The text scale must be from 0.3 to 3."));
    if (plots.empty())
        throw InputError(tr("Choose at least one plot."));
}

Picture::Picture(const Frame& frame, const PictureOptions& options, const Document& document)
    : Picture(drawFigure(options.plots, frame,
                         {.theme = {options.theme}, .withholdsAnswers = options.withholdsAnswers}),
              options) {
    if (options.embedsDocument)
        document_ = QByteArray::fromStdString(writeToml(document)).toBase64();
}

Picture::Picture(const Figure& figure, const PictureOptions& options) : options_(options) {
    options.check();
    layout_ = exportLayoutOf(figure, {1.0 * options.size.width(), 1.0 * options.size.height()},
                             options.textScale, widthOf);
}

void Picture::play(QPaintDevice& device, QSizeF size) const {
    QPainter painter(&device);
    painter.fillRect(QRectF({}, size), toQt(layout_.paper()));
    painter.scale(size.width() / layout_.size().x, size.height() / layout_.size().y);
    layout_.paint(*painterCanvas(painter));
}

QImage Picture::image(QSize size) const {
    QImage result(size, QImage::Format_RGB32);
    if (result.isNull())
        throw Failure(tr("There is not enough memory for a picture of this size."));
    play(result, size);
    const int dotsPerMeter = static_cast<int>(std::lround(options_.dpi / 0.0254));
    result.setDotsPerMeterX(dotsPerMeter);
    result.setDotsPerMeterY(dotsPerMeter);
    return result;
}

QByteArray Picture::png() const {
    QImage pixels = image(options_.size);
    if (!document_.isEmpty())
        pixels.setText(pngDocumentKey, QString::fromLatin1(document_));
    QBuffer buffer;
    if (!pixels.save(&buffer, "PNG"))
        throw Failure(tr("The picture could not be encoded as PNG."));
    return buffer.data();
}

QByteArray Picture::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Ecophase");
    writer.setPageLayout({QPageSize(QSizeF(options_.size) / options_.dpi, QPageSize::Inch, {},
                                    QPageSize::ExactMatch),
                          QPageLayout::Portrait,
                          {}});
    play(writer, QSizeF(writer.width(), writer.height()));
    return buffer.data();
}

QByteArray Picture::encode(PictureFormat format) const {
    if (format != PictureFormat::Svg)
        return format == PictureFormat::Png ? png() : pdf();
    const Point inches{options_.size.width() / options_.dpi, options_.size.height() / options_.dpi};
    return QByteArray::fromStdString(svgOf(layout_, inches, widthOf, document_.toStdString()));
}

} // namespace ecophase
