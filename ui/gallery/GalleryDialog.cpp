#include "ui/gallery/GalleryDialog.h"

#include "core/base/Translation.h"
#include "core/document/Presets.h"
#include "ui/canvas/RasterCanvas.h"
#include "ui/canvas/Shapes.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"
#include "ui/widgets/Layouts.h"
#include "ui/widgets/Style.h"

#include <QGridLayout>
#include <QScrollArea>

namespace ecophase {
namespace {

constexpr QSize thumbnailSize(140, 108);

QImage thumbnailOf(const std::string& name, ThemeName themeName, double ratio,
                   const std::stop_token& stop) {
    const LoadedDocument preset = loadPreset(name);
    Scene scene = preset.document.current;
    scene.layers.erase("field");
    const Frame frame = computeFrame(preset.model, scene, {}, stop);
    const Theme theme{themeName};
    QImage image(thumbnailSize * ratio, QImage::Format_RGB32);
    const Pixels pixels = pixelsOf(image);
    pixels.fill(theme.paper());
    const Drawing drawing = drawPlot(scene.plots.front(), frame, {.theme = theme});
    const double inset = (drawing.hasAxes ? 5 : -8) * ratio;
    paintShapes(*rasterCanvas(pixels, pixels.all()), drawing.shapes,
                {fromQt(image.rect()).shrunk(inset), 0.6 * ratio}, theme.paper());
    image.setDevicePixelRatio(ratio);
    return image;
}

QPushButton* makeCard(const Document& document, QLabel* picture) {
    const QString title = toQt(shownWords(document.title));
    const QString summary = toQt(shownWords(document.summary));
    auto* card = new QPushButton;
    describe(card, title, summary);
    card->setMinimumSize(330, thumbnailSize.height() + 18);
    card->setCursor(Qt::PointingHandCursor);
    card->setAutoDefault(true);
    picture->setFixedSize(thumbnailSize);
    auto* words =
        layOut<QVBoxLayout>({headingLabel(title), mutedLabel(summary), LayoutPart::Stretch{}});
    layOut<QHBoxLayout>({picture, {words, 1}}, card);
    return card;
}

} // namespace

GalleryDialog::GalleryDialog(QWidget* parent) : QDialog(parent) {
    constexpr int columns = 3;
    setWindowTitle(tr("Models"));
    auto* shelves = new QWidget;
    auto* grid = new QGridLayout(shelves);
    std::vector<std::pair<std::string, QLabel*>> pictures;
    for (const Gallery::Shelf& shelf : gallery().shelves) {
        grid->addWidget(headingLabel(toQt(shownWords(shelf.title))), grid->rowCount(), 0, 1,
                        columns);
        const int firstRow = grid->rowCount();
        for (int k = 0; k < countOf(shelf.presets); ++k) {
            const std::string& name = shelf.presets[k];
            QPushButton* card =
                makeCard(loadPreset(name).document, pictures.emplace_back(name, new QLabel).second);
            card->setObjectName(toQt(name));
            grid->addWidget(card, firstRow + k / columns, k % columns);
            connect(card, &QPushButton::clicked, this, [this, card] {
                accept();
                Q_EMIT chosen(card->objectName());
            });
        }
    }
    auto* area = new QScrollArea;
    area->setWidget(shelves);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    layOut<QVBoxLayout>(this, {}, {area});
    resize(1130, std::clamp(parent->height() - 70, 400, 1000));

    const ThemeName theme =
        palette().color(QPalette::Base).lightness() < 128 ? ThemeName::Dark : ThemeName::Light;
    worker_.submit(
        [this, pictures, theme, ratio = devicePixelRatioF()](const std::stop_token& stop) {
            for (const auto& entry : pictures)
                if (!stop.stop_requested())
                    mailbox_.post([label = entry.second,
                                   image = thumbnailOf(entry.first, theme, ratio, stop)] {
                        label->setPixmap(QPixmap::fromImage(image));
                    });
        });
}

} // namespace ecophase
