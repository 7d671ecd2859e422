#include "app/window/Pictures.h"
#include "core/base/Translation.h"
#include "ui/export/Film.h"
#include "ui/files/Files.h"
#include "ui/files/WebPage.h"
#include "ui/paint/Picture.h"

namespace ecophase {
namespace {

ThemeName themeOf(const Invocation& invocation) {
    if (!invocation.has("theme"))
        return invocation.document().theme;
    return parseSpelling<ThemeName>(invocation.text("theme").toStdString(), translatable("theme"));
}

PictureOptions optionsOf(const Invocation& invocation) {
    PictureOptions options;
    if (pictureFormatOf(invocation.text("output")) == PictureFormat::Gif)
        options.size = {960, 720};
    const auto named = std::ranges::find_if(pictureSizes(), [&](const PictureSize& size) {
        return invocation.text("size") == size.name;
    });
    if (named != pictureSizes().end()) {
        options.size = named->size;
        options.dpi = named->dpi;
        options.textScale = named->textScale;
    } else if (invocation.has("size")) {
        const QStringList sides = invocation.text("size").toLower().replace(u'×', 'x').split('x');
        const auto side = [&](int index) {
            return parseNumber(sides.value(index).toStdString()).value_or(0.5);
        };
        if (sides.size() != 2 || side(0) != std::floor(side(0)) || side(1) != std::floor(side(1)))
            throw InputError(
                tr("--size: expected a width and a height in pixels, such as 1600x1200, "
                   "or slide, column or page."));
        options.size = {static_cast<int>(std::clamp(side(0), 0.0, 1e9)),
                        static_cast<int>(std::clamp(side(1), 0.0, 1e9))};
    }
    options.dpi = invocation.number("dpi", options.dpi, 0, 1e9);
    options.textScale = invocation.number("text-scale", options.textScale, 0, 1e9);
    options.theme = themeOf(invocation);
    options.embedsDocument = !invocation.has("no-embed");
    options.check();
    return options;
}

std::vector<std::string> plotsOf(const Invocation& invocation, const Scene& scene) {
    std::vector<std::string> plots;
    for (const QString& name : invocation.items("plot")) {
        const std::vector<std::string> named =
            name == "all"    ? scene.plots
            : name == "both" ? std::vector{phasePlot, timePlot}
                             : std::vector{plotNamed(name.toStdString()).name};
        for (const std::string& plot : named)
            if (std::ranges::count(plots, plot) == 0)
                plots.push_back(plot);
    }
    if (plots.empty()) {
        plots = scene.plots;
        if (plots.size() > 1 && !scene.data)
            std::erase(plots, timePlot);
    }
    return plots;
}

void render(const Invocation& invocation, Scene scene, const QString& path) {
    const PictureFormat format = pictureFormatOf(path);
    PictureOptions options = optionsOf(invocation);
    options.plots = plotsOf(invocation, scene);
    if (invocation.has("set") || invocation.has("from")) {
        const ResolvedScene resolved = invocation.resolved();
        for (int i = 0; i < resolved.system.dimension(); ++i)
            if (resolved.isGuessed[i])
                scene.view.try_emplace(resolved.nameOf(i), resolved.view[i]);
    }
    if (format == PictureFormat::Gif) {
        const bool sweeps = invocation.has("vary") && !scene.vary.empty();
        writeFile(path, filmOf(invocation.model(), scene, options,
                               sweeps ? std::optional(scene.vary.front()) : std::nullopt,
                               invocation.precision(), {}, [](double) {}));
        return;
    }
    Document document = invocation.document();
    document.current = scene;
    scene.plots = options.plots;
    if (!std::ranges::all_of(options.plots, [&](const std::string& plot) {
            return document.current.showsPlot(plot);
        }))
        document.current = scene;
    const Frame frame = computeFrame(invocation.model(), scene, invocation.precision());
    for (const StartOrbitsPointer& followed : frame.portrait->starts)
        if (followed->legs.empty())
            throw InputError(followed->problem);
    writeFile(path, Picture(frame, options, document).encode(format));
}

/// With all its scenes, and opening on the one that the options describe.
void writePage(const Invocation& invocation, const QString& path) {
    Document document = invocation.document();
    if (invocation.has("plot"))
        document.current.plots = plotsOf(invocation, document.current);
    document.theme = themeOf(invocation);
    checkScene(invocation.model(), document.current);
    const QByteArray page = webPageOf(document, readPlayer(), invocation.has("editable"));
    writeFile(path, page);
    printNotice(sizeNoticeOf(page));
    if (invocation.has("json"))
        answer(invocation, {{"files", QJsonArray{path}}}, {});
}

} // namespace

void runRender(const Invocation& invocation) {
    if (!invocation.has("o") && !invocation.has("output"))
        throw InputError(tr("Name the picture to write, such as -o figure.svg."));
    const QString path = invocation.text("output");
    if (namesWebPage(path)) {
        writePage(invocation, path);
        return;
    }
    pictureFormatOf(path);
    const std::vector<Scene>& scenes = invocation.document().scenes;
    QJsonArray files;
    if (!invocation.has("all-scenes") || scenes.empty()) {
        render(invocation, invocation.scene(), path);
        files.append(path);
    }
    for (int k = 0; k < countOf(scenes) && invocation.has("all-scenes"); ++k) {
        files.append(scenePicturePath(path, k, scenes[k]));
        render(invocation, invocation.adjusted(scenes[k]), files.last().toString());
    }
    if (invocation.has("json"))
        answer(invocation, {{"files", files}}, {});
}

} // namespace ecophase
