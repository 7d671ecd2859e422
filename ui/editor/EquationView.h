#pragma once

#include "core/model/Model.h"
#include "ui/editor/Typeset.h"
#include "ui/plots/Theme.h"

#include <QWidget>

namespace ecophase {

/// A model's equations, regions and modes, typeset to fit the width.
class EquationView : public QWidget {
    Q_OBJECT

public:
    explicit EquationView(QWidget* parent = nullptr);

    void setModel(const Model& model);
    void setTheme(const Theme& theme);
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Line {
        std::vector<MathBox> parts;
        bool isInBlock = false;
        int region = -1; ///< of a header, for its colour
        int mode = -1;
    };

    void addDefinitions(const Block& block, bool isInBlock, const std::set<std::string>& used);
    void addHeader(const Block& block, int region, int mode);
    void addChance(const Source& source);
    /// Returns the height. Without a painter it only measures.
    double flow(QPainter* painter, double width) const;

    Typesetter typesetter_{16.0};
    std::vector<Line> lines_;
    Theme theme_;
    bool isMap_ = false;
};

} // namespace ecophase
