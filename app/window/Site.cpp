#include "app/window/Site.h"

#include "app/Output.h"
#include "core/base/Markup.h"
#include "core/document/Presets.h"
#include "ui/files/Files.h"
#include "ui/files/Language.h"
#include "ui/files/WebPage.h"
#include "ui/paint/Picture.h"
#include "ui/paint/QtTypes.h"
#include "ui/plots/Catalogue.h"

#include <QDir>

namespace ecophase {

namespace {

QByteArray thumbnailOf(const LoadedDocument& preset, Precision precision) {
    Scene scene = preset.document.current;
    scene.plots.resize(1);
    scene.layers.erase("legend");
    scene.heading.clear();
    scene.showsValues = false;
    const PictureOptions options{
        .plots = scene.plots, .size = {640, 480}, .textScale = 1.5, .embedsDocument = false};
    return Picture(computeFrame(preset.model, scene, precision), options, {})
        .encode(PictureFormat::Png);
}

std::string cardOf(const std::string& name, const Document& document) {
    return "<a href=\"" + name + ".html\"><img src=\"" + name +
           R"(.png" alt="" width="640" height="480" loading="lazy"><h3>)" +
           escapedMarkup(shownWords(document.title)) + "</h3><p>" +
           escapedMarkup(shownWords(document.summary)) + "</p></a>\n";
}

} // namespace

void runSite(const Invocation& invocation) {
    if (invocation.text("output").isEmpty())
        throw InputError(tr("Name the folder to write into, such as -o site."));
    const QByteArray player = readPlayer();
    const QDir folder(invocation.text("output"));
    if (!folder.mkpath("."))
        throw Failure(tr("The folder %1 cannot be made.", {inQuotes(folder.path().toStdString())}));
    QJsonArray files;
    const auto write = [&](const std::string& name, const QByteArray& bytes) {
        files.append(folder.filePath(toQt(name)));
        writeFile(files.last().toString(), bytes);
    };
    std::string shelves;
    for (const Gallery::Shelf& shelf : gallery().shelves) {
        shelves += "<h2>" + escapedMarkup(shownWords(shelf.title)) + "</h2>\n<section>\n";
        for (const std::string& name : shelf.presets) {
            const LoadedDocument preset = loadPreset(name);
            write(name + ".html", webPageOf(preset.document, player, true));
            write(name + ".png", thumbnailOf(preset, invocation.precision()));
            shelves += cardOf(name, preset.document);
        }
        shelves += "</section>\n";
    }
    std::string index = readFile(":/resources/site.html", usualPageBytes).toStdString();
    index = replaced(replaced(index, "%language", currentLanguage()), "%summary",
                     escapedMarkup(tr("Predator–prey models to explore. Move a slider, or tap the "
                                      "plane to launch an orbit.")));
    write("index.html", QByteArray::fromStdString(replaced(index, "%shelves", shelves)));
    if (invocation.has("json"))
        printJson({{"files", files}});
}

} // namespace ecophase
