#include "ui/stage/PlotMenu.h"

#include "ui/editing/AnnotationTools.h"
#include "ui/editing/Edits.h"
#include "ui/editing/FigureEdits.h"
#include "ui/paint/QtTypes.h"
#include "ui/stage/FigureDialogs.h"
#include "ui/stage/InterventionDialog.h"

#include <algorithm>

namespace ecophase {

PlotMenu::PlotMenu(Session& session, PlotView& view, const Press& press)
    : QMenu(&view), session_(session), view_(view), press_(press),
      unit_(nearestIn(unitSquare, view.viewport().toUnit(press.pixel))) {
    setAttribute(Qt::WA_DeleteOnClose);
    const PortraitPointer portrait = portraitIn(session, press.panel);
    const PlacedLabel* placed = labelAt(view.plot(), press.pixel);
    const Label* label = placed != nullptr ? &view.drawing().labels[placed->index] : nullptr;
    if (label != nullptr && label->note >= 0 && label->note < countOf(session.scene().notes)) {
        addNoteItems(label->note);
    } else if (label != nullptr && label->fixedAt) {
        addEdit(tr("Put the label back"),
                [text = label->text, plot = press.plot->name](Scene& scene) {
                    std::erase_if(scene.movedLabels, [&](const MovedLabel& moved) {
                        return moved.plot == plot && moved.label == text;
                    });
                });
    } else if (const int inset = insetAt(session.scene(), view.plot(), press); inset >= 0) {
        addInsetItems(inset);
    } else if (portrait) {
        if (press.plot->handling == Plot::Handling::Plane)
            addPlaneItems(portrait);
        if (press.plot->handling == Plot::Handling::Time && portrait->selectedStart() != nullptr) {
            addAction(
                tr("Intervene at this time…"), this,
                [&session, &view, panel = press.panel, time = view.drawing().fromUnit(unit_).x] {
                    askForIntervention(session, &view, time, panel);
                });
            addSeparator();
        }
        addFigureItems();
    }
    // The items refer to things by their places in the scene.
    connect(&session, &Session::edited, this, &QMenu::close);
}

void PlotMenu::addEdit(const QString& text, const std::function<void(Scene&)>& change) {
    addAction(text, this, [this, text, change] { session_.edit(text, change); });
}

void PlotMenu::addNoteItems(int index) {
    const Note note = session_.scene().notes[index];
    addAction(tr("Edit the text…"), this, [&session = session_, &view = view_, note] {
        if (const auto text = askForText(&view, tr("Note"), note.text);
            text && (note.tip || !text->empty()))
            session.edit(tr("Edit note"), [&](Scene& scene) {
                if (const auto found = std::ranges::find(scene.notes, note);
                    found != scene.notes.end())
                    found->text = *text;
            });
    });
    const Point tip = edits::placeIn(
        view_.drawing(), unit_ + Point{unit_.x < 0.3 ? 0.14 : -0.14, unit_.y < 0.3 ? 0.16 : -0.16});
    if (!note.text.empty())
        addEdit(note.tip ? tr("Remove the arrow") : tr("Add an arrow"), [=](Scene& scene) {
            scene.notes[index].tip = note.tip ? std::nullopt : std::optional(tip);
        });
    addEdit(tr("Delete"),
            [index](Scene& scene) { scene.notes.erase(scene.notes.begin() + index); });
}

void PlotMenu::addInsetItems(int index) {
    const Drawing axes{.x = view_.drawing().x, .y = view_.drawing().y};
    const auto addChange = [&](const QString& text, double partFactor, double growth) {
        addEdit(text, [=](Scene& scene) {
            Inset& inset = scene.insets[index];
            inset.size = std::clamp(edits::tidied(inset.size + growth, 0.01), 0.15, 0.7);
            edits::aimInset(inset, axes, partFactor);
        });
    };
    addChange(tr("Magnify more"), 0.6, 0);
    addChange(tr("Magnify less"), 1 / 0.6, 0);
    addChange(tr("Larger"), 1, 0.08);
    addChange(tr("Smaller"), 1, -0.08);
    addEdit(tr("Delete"),
            [index](Scene& scene) { scene.insets.erase(scene.insets.begin() + index); });
}

void PlotMenu::addOrbitItems(const Portrait& portrait, int index) {
    const std::vector<Start> shown = startsOf(session_.model(), portrait.scene);
    if (index >= countOf(shown))
        return;
    const Start& present = shown[index];
    const auto edit = [&session = session_, index,
                       panel = press_.panel](const std::function<void(Start&)>& change) {
        edits::editStarts(
            session, ecophase::tr("Change orbit"),
            [&](std::vector<Start>& starts, Scene&) {
                if (index < countOf(starts))
                    change(starts[index]);
            },
            Session::Merge::Never, panel);
    };
    const auto addChoices = [&](const QString& title, const QStringList& items, int chosen,
                                const std::function<void(Start&, int)>& choose) {
        QMenu* menu = addMenu(title);
        for (int k = 0; k < items.size(); ++k) {
            QAction* item = menu->addAction(items[k], this,
                                            [=] { edit([&](Start& start) { choose(start, k); }); });
            item->setCheckable(true);
            item->setChecked(k == chosen);
        }
    };
    addAction(tr("Name the orbit…"), this, [edit, &view = view_, name = present.style.name] {
        if (const auto text = askForText(&view, tr("Name of the orbit"), name))
            edit([&](Start& start) { start.style.name = *text; });
    });
    addChoices(tr("Colour"),
               {tr("Automatic"), tr("Blue"), tr("Vermillion"), tr("Green"), tr("Purple"),
                tr("Orange"), tr("Sky blue"), tr("Yellow"), tr("Black"), tr("Grey")},
               present.style.color ? static_cast<int>(*present.style.color) + 1 : 0,
               [](Start& start, int k) {
                   start.style.color =
                       k == 0 ? std::nullopt : std::optional(static_cast<Hue>(k - 1));
               });
    addChoices(
        tr("Line"), {tr("Automatic"), tr("Solid"), tr("Dashed"), tr("Dotted"), tr("Dash and dot")},
        present.style.dash ? static_cast<int>(*present.style.dash) + 1 : 0,
        [](Start& start, int k) {
            start.style.dash = k == 0 ? std::nullopt : std::optional(static_cast<Dash>(k - 1));
        });
    addChoices(tr("Direction"), {tr("Forward"), tr("Backward"), tr("Both ways")},
               static_cast<int>(present.direction),
               [](Start& start, int k) { start.direction = static_cast<Direction>(k); });
    addAction(tr("Delete the orbit"), this, [this, index] {
        edits::editStarts(
            session_, ecophase::tr("Delete orbit"),
            [&](std::vector<Start>& starts, Scene&) {
                if (index < countOf(starts))
                    starts.erase(starts.begin() + index);
            },
            Session::Merge::Never, press_.panel);
    });
}

void PlotMenu::addPlaneItems(const PortraitPointer& portrait) {
    const int start = startNear(*portrait, view_.plot(), press_.pixel);
    if (const int point = equilibriumNear(*portrait, view_.plot(), press_.pixel);
        point >= 0 && start < 0) {
        addAction(tr("Show its eigenvalues"), this, [this, point] {
            session_.edit(tr("Select equilibrium"),
                          [&](Scene& scene) { scene.selectedEquilibrium = point; });
            edits::showPlot(session_, "eigenvalues", true);
        });
    } else if (const int orbit =
                   start >= 0 ? start : orbitNear(*portrait, view_.plot(), press_.pixel);
               orbit >= 0) {
        addOrbitItems(*portrait, orbit);
    } else {
        addAction(tr("Launch an orbit both ways"), this, [this, portrait] {
            Start both = edits::startAt(portrait->resolved, view_.drawing().fromUnit(unit_));
            both.direction = Direction::Both;
            edits::launch(session_, {both}, press_.panel);
        });
    }
    addSeparator();
}

void PlotMenu::addFigureItems() {
    const std::string& plot = press_.plot->name;
    // A dialog outlives this menu, so these hold on to nothing of it.
    addAction(
        tr("Add a note here…"), this,
        [&session = session_, &view = view_, plot, at = edits::placeIn(view_.drawing(), unit_)] {
            askForNote(session, &view, plot, at);
        });
    addAction(tr("Point an arrow here"), this,
              [this, plot] { edits::addArrow(session_, plot, view_.drawing(), unit_); });
    if (view_.drawing().hasAxes)
        addAction(tr("Magnify here"), this,
                  [this, plot] { edits::addInset(session_, plot, view_.drawing(), unit_); });
    if (const PortraitPointer portrait = portraitIn(session_, press_.panel); plot == timePlot)
        addEdit(portrait->scene.seriesApart ? tr("One scale for all") : tr("A scale for each"),
                [](Scene& scene) { scene.seriesApart = !scene.seriesApart; });
    addSeparator();
    addAction(tr("Title…"), this,
              [&session = session_, &view = view_] { askForHeading(session, &view); });
    addEdit(session_.scene().showsValues ? tr("Hide the parameters' values")
                                         : tr("Show the parameters' values"),
            [](Scene& scene) { scene.showsValues = !scene.showsValues; });
    addAction(tr("Compare in panels…"), this, [&session = session_, &view = view_] {
        askForPanels(session, &view);
    })->setEnabled(!session_.model()->parameters().empty());
}

} // namespace ecophase
