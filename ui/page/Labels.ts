/** Gives the fixed parts of the page their words, in the present language. */
function label(): void {
    const words: Record<string, string> = {
        viewMenu: tr("Show"),
        plotsTitle: tr("Plots"),
        layersTitle: tr("Layers"),
        figureTitle: tr("Figure"),
        orbitsTitle: tr("Orbits"),
        saveMenu: tr("Save"),
        moreMenu: tr("More"),
        moreSlidersTitle: tr("More sliders"),
        equationsTitle: tr("Equations"),
        editorTitle: tr("Edit equations"),
        apply: tr("Apply"),
        resetModel: tr("Revert equations"),
        resultsTitle: tr("Results"),
        helpTitle: tr("Help"),
        gestures: tr("Click or tap the plane to launch an orbit, and drag its start to move it. Drag elsewhere to pan. Zoom with the wheel or with two fingers."),
        keys: tr("In a plot, Enter launches an orbit, Shift with an arrow moves its start, and Delete removes it. The arrows pan, and + and − zoom."),
        about: tr("Made with Ecophase, which is free software under the GNU GPL, version 3 or later."),
        translated: document.documentElement.lang === "en" ? "" : tr("This translation is model-made, and no native speaker has reviewed it yet."),
    };
    const names: Record<string, string> = {
        language: tr("Language"),
        scenes: tr("Scene"),
        zoomIn: tr("Zoom in"),
        zoomOut: tr("Zoom out"),
        modelText: tr("Model text"),
    };
    for (const [id, text] of Object.entries(words))
        byId(id).textContent = text;
    for (const [id, name] of Object.entries(names))
        named(byId(id), name);
}
