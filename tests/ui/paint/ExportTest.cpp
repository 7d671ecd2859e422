#include "core/document/Presets.h"
#include "tests/support/Check.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"
#include "ui/paint/Picture.h"
#include "ui/paint/PlotView.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <QtEndian>

class ExportTest : public QObject {
    Q_OBJECT

    static Picture pictureOf(const LoadedDocument& loaded, const PictureOptions& options) {
        Scene scene = loaded.document.current;
        scene.plots = options.plots;
        return {computeFrame(loaded.model, scene), options, loaded.document};
    }

    /// By a program that has nothing in common with the writer.
    static QImage rendered(const QByteArray& svg, QSize size) {
        QProcess renderer;
        renderer.start("rsvg-convert",
                       {"-w", QString::number(size.width()), "-h", QString::number(size.height())});
        renderer.write(svg);
        renderer.closeWriteChannel();
        renderer.waitForFinished(-1);
        return QImage::fromData(renderer.readAllStandardOutput());
    }

    /// The share of pixels that differ clearly.
    static double differenceOf(const QImage& a, const QImage& b) {
        int count = 0;
        for (int y = 0; y < a.height(); ++y)
            for (int x = 0; x < a.width(); ++x)
                count += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 100 ? 1 : 0;
        return 1.0 * count / (a.width() * a.height());
    }

private Q_SLOTS:
    void aPngOpensWithItsTextChunkAtTheEnd() {
        const LoadedDocument preset = loadPreset("linear");
        QByteArray png = pictureOf(preset, {}).encode(PictureFormat::Png);
        const qsizetype from = png.indexOf(pngDocumentKey) - 8;
        const QByteArray chunk =
            png.mid(from, 12 + qFromBigEndian<quint32>(png.constData() + from));
        png.remove(from, chunk.size());
        png.insert(png.size() - 12, chunk);
        QVERIFY(png.indexOf(pngDocumentKey) > png.indexOf("IDAT") &&
                !QImage::fromData(png).isNull());
        const QTemporaryDir folder;
        writeFile(folder.filePath("moved.png"), png);
        QCOMPARE(openDocument(folder.filePath("moved.png")).document.model, preset.document.model);
    }

    void svgIsVectorArtThatLooksLikeThePng() {
        const Picture picture = pictureOf(loadPreset("nash-migration"),
                                          {.plots = {phasePlot, timePlot}, .size = {1200, 900}});
        const QByteArray svg = picture.encode(PictureFormat::Svg);
        QVERIFY(!svg.contains("<image") && svg.contains(">D2</text>") &&
                svg.contains(">Predators y</text>") && svg.size() < 400'000);
        const QImage drawn = rendered(svg, {1200, 900});
        const QImage png = QImage::fromData(picture.encode(PictureFormat::Png));
        QCOMPARE(png.size(), drawn.size());
        CHECK_NEAR(png.dotsPerMeterX() * 0.0254, 200, 0.05);
        CHECK_NEAR(differenceOf(png, drawn), 0, 0.006);
        QVERIFY(picture.encode(PictureFormat::Pdf).startsWith("%PDF") &&
                !picture.encode(PictureFormat::Pdf).contains("/Subtype /Image"));
    }

    void theScreenShowsWhatIsExported() {
        const LoadedDocument preset = loadPreset("hybrid-migration");
        PlotView view;
        view.resize(820, 615);
        view.show();
        view.setDrawing(
            drawPlot(phasePlot, computeFrame(preset.model, preset.document.current), {}));
        CHECK_NEAR(differenceOf(view.grab().toImage(), pictureOf(preset, {}).image({820, 615})), 0,
                   0.01);
    }

    void nothingSpillsOverTheAxes() {
        LoadedDocument zoomed = loadPreset("nash-migration");
        zoomed.document.current.view = {{"x", {0.55, 0.7}}, {"y", {0.43, 0.49}}};
        zoomed.document.current.layers.erase("legend");
        const QImage image = rendered(pictureOf(zoomed, {}).encode(PictureFormat::Svg), {820, 615});
        int coloured = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                const bool isColoured = image.pixelColor(x, y).hsvSaturation() > 25 &&
                                        image.pixelColor(x, y).value() > 150;
                QVERIFY2(!isColoured || QRect(58, 8, 748, 562).contains(x, y),
                         qPrintable(QString("%1, %2").arg(x).arg(y)));
                coloured += isColoured ? 1 : 0;
            }
        }
        QVERIFY(coloured > 100'000);
    }

    void textStaysText() {
        const QByteArray model = "x' = -x; y' = -y; x in [0, 1] \"<script>&amp;]]>\x02\"; y in [0, "
                                 "1]\nregion r \"</text><a>\x01\":";
        const QByteArray svg =
            pictureOf(readDocument(model, "<i>.txt"), {}).encode(PictureFormat::Svg);
        QXmlStreamReader reader(svg);
        QString text;
        while (!reader.atEnd()) {
            text +=
                reader.readNext() == QXmlStreamReader::Characters ? reader.text().toString() : "";
            QVERIFY(reader.name() != u"script" && reader.name() != u"a");
        }
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        QVERIFY(text.contains("<script>&amp;]]>") && text.contains("</text><a>"));
    }

    void printIsGreyAndEmbeddingCanBeSwitchedOff() {
        const Picture picture = pictureOf(
            loadPreset("hybrid-migration"),
            {.plots = {phasePlot, timePlot}, .theme = ThemeName::Print, .embedsDocument = false});
        QVERIFY(picture.image({400, 300}).allGray());
        QVERIFY(!picture.encode(PictureFormat::Svg).contains("ecophase:document"));
    }
};

REGISTER_SUITE(ExportTest);
#include "ExportTest.moc"
