#pragma once

#include "ui/editing/Tools.h"
#include "ui/paint/PlotView.h"
#include "ui/session/Session.h"

#include <QMenu>

namespace ecophase {

/// What can be done with the thing under the pointer.
class PlotMenu : public QMenu {
    Q_OBJECT

public:
    PlotMenu(Session& session, PlotView& view, const Press& press);

private:
    void addEdit(const QString& text, const std::function<void(Scene&)>& change);
    void addNoteItems(int index);
    void addInsetItems(int index);
    void addOrbitItems(const Portrait& portrait, int index);
    void addPlaneItems(const PortraitPointer& portrait);
    void addFigureItems();

    Session& session_;
    PlotView& view_;
    Press press_;
    Point unit_;
};

} // namespace ecophase
