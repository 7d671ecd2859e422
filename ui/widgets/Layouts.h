#pragma once

#include <QBoxLayout>

#include <functional>

namespace ecophase {

/// A widget or a layout, perhaps with its stretch factor, or empty space.
struct LayoutPart {
    struct Stretch {
        int factor = 0;
    };
    struct Spacing {
        int pixels = 0;
    };

    LayoutPart(QWidget* widget, int stretch = 0)
        : addTo([=](QBoxLayout& box) { box.addWidget(widget, stretch); }) {}
    LayoutPart(QLayout* layout, int stretch = 0)
        : addTo([=](QBoxLayout& box) { box.addLayout(layout, stretch); }) {}
    LayoutPart(Stretch space) : addTo([=](QBoxLayout& box) { box.addStretch(space.factor); }) {}
    LayoutPart(Spacing space) : addTo([=](QBoxLayout& box) { box.addSpacing(space.pixels); }) {}

    std::function<void(QBoxLayout&)> addTo;
};

/// A QHBoxLayout or a QVBoxLayout of `parts`. With no `owner`, it goes into another layout.
template <typename Layout>
Layout* layOut(std::initializer_list<LayoutPart> parts, QWidget* owner = nullptr) {
    auto* layout = new Layout(owner);
    for (const LayoutPart& part : parts)
        part.addTo(*layout);
    return layout;
}

/// The layout of `owner`, with other margins than the style's.
template <typename Layout>
Layout* layOut(QWidget* owner, QMargins margins, std::initializer_list<LayoutPart> parts) {
    auto* layout = layOut<Layout>(parts, owner);
    layout->setContentsMargins(margins);
    return layout;
}

} // namespace ecophase
