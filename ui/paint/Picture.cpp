#include "ui/paint/Picture.h"

#include "ui/files/Files.h"

#include "core/base/Translation.h"
#include "ui/canvas/Arrangement.h"
#include "ui/paint/Embedding.h"
#include "ui/paint/PlotView.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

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
                            {std::to_string(smallest), std::to_string(limits::imageSide),
                             std::to_string(limits::imagePixels / 1'000'000)}));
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
        document_ = QByteArray::fromStdString(writeToml(document));
}

Picture::Picture(const Figure& figure, const PictureOptions& options) : options_(options) {
    options.check();
    // Laid out at one area whatever the size, so that every size looks like the preview.
    const double area = exportedAreaOf(figure) / (options.textScale * options.textScale);
    logicalSize_ = options.size * std::sqrt(area / options.size.width() / options.size.height());
    PlotView::record(commands_, figure, logicalSize_);
}

void Picture::play(QPaintDevice& device, QSizeF size) const {
    QPainter painter(&device);
    painter.fillRect(QRectF({}, size), toQt(Theme{options_.theme}.paper()));
    // A QPicture scales itself by the ratio of the resolutions, and playing it is not thread-safe.
    QPicture own;
    own.setData(commands_.data(), commands_.size());
    painter.scale(size.width() / logicalSize_.width() * own.logicalDpiX() / device.logicalDpiX(),
                  size.height() / logicalSize_.height() * own.logicalDpiY() / device.logicalDpiY());
    painter.drawPicture(0, 0, own);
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
        embedDocument(pixels, document_);
    QBuffer buffer;
    if (!pixels.save(&buffer, "PNG"))
        throw Failure(tr("The picture could not be encoded as PNG."));
    return buffer.data();
}

QByteArray Picture::svg() const {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(commands_.logicalDpiX());
    generator.setViewBox(QRect({}, logicalSize_));
    play(generator, logicalSize_);
    // Qt gives the size in millimetres, a stock title, and an empty group for each change of pen.
    static const QRegularExpression clutter(
        R"(<g [^>]*>\s*</g>\s*|<title>.*</title>\s*|<desc>.*</desc>\s*| vector-effect="none")");
    QString text = QString::fromUtf8(buffer.data()).remove(clutter);
    text.replace(R"(font-family="Liberation Sans")",
                 R"(font-family="Liberation Sans, Arial, Helvetica, sans-serif")");
    text.insert(text.indexOf("<svg") + 4, QString(R"( width="%1in" height="%2in")")
                                              .arg(options_.size.width() / options_.dpi)
                                              .arg(options_.size.height() / options_.dpi));
    QByteArray bytes = text.toUtf8();
    if (!document_.isEmpty())
        embedDocument(bytes, document_);
    return bytes;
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
    return format == PictureFormat::Png ? png() : format == PictureFormat::Svg ? svg() : pdf();
}

} // namespace ecophase
