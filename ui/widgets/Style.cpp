#include "ui/widgets/Style.h"

#include "ui/paint/QtTypes.h"
#include "ui/widgets/LineArt.h"

#include <QApplication>
#include <QIconEngine>
#include <QMessageBox>
#include <QPainter>
#include <QScrollArea>

namespace ecophase {
namespace {

/// Paints on demand, so that it is sharp at any size and follows the palette.
class LineIcon final : public QIconEngine {
public:
    explicit LineIcon(QString name) : name_(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new LineIcon(name_); }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }
    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return {{32, 32}, {128, 128}};
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paintLineArt(painter, size.width(),
                     name_.isEmpty() ? ":/resources/ecophase.svg" : ":/resources/icons.svg", name_);
        if (name_.isEmpty())
            return result;
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(QRect(0, 0, 24, 24),
                         QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled
                                                                               : QPalette::Active,
                                                       QPalette::ButtonText));
        return result;
    }

private:
    QString name_;
};

} // namespace

void applyTheme(ThemeName name) {
    const Theme theme{name == ThemeName::Dark ? ThemeName::Dark : ThemeName::Light};
    const QColor panel = toQt(theme.grey(0.04));
    if (QApplication::palette().color(QPalette::Window) == panel)
        return;
    QApplication::setStyle("Fusion");
    QPalette palette(toQt(theme.ink()), toQt(theme.grey(0.07)), toQt(theme.grey(0.01)),
                     toQt(theme.grey(0.35)), toQt(theme.grey(0.2)), toQt(theme.ink()),
                     toQt(theme.paper()), toQt(theme.paper()), panel);
    palette.setColor(QPalette::ButtonText, toQt(theme.ink()));
    palette.setColor(QPalette::PlaceholderText, toQt(theme.grey(0.66)));
    palette.setColor(QPalette::Highlight, toQt(theme.color(Hue::Blue)));
    palette.setColor(QPalette::HighlightedText, toQt(theme.paper()));
    palette.setColor(QPalette::Link, toQt(theme.color(Hue::Blue)));
    palette.setColor(QPalette::LinkVisited, toQt(theme.color(Hue::Vermillion)));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, toQt(theme.grey(0.28)));
    QApplication::setPalette(palette);
}

QIcon iconNamed(const QString& name) {
    return QIcon(new LineIcon(name));
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    // One long word must not widen its panel.
    label->setMinimumWidth(1);
    return label;
}

QLabel* mutedLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* warningLabel() {
    QLabel* label = plainLabel();
    label->setForegroundRole(QPalette::LinkVisited);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QToolButton* iconButton(const QString& icon, const QString& description, QWidget* parent) {
    auto* button = named(icon, new QToolButton(parent));
    button->setIcon(iconNamed(icon));
    button->setAutoRaise(true);
    describe(button, description);
    return button;
}

void describe(QWidget* widget, const QString& name, const QString& tip) {
    widget->setAccessibleName(name);
    widget->setToolTip("<qt>" + (tip.isEmpty() ? name : tip).toHtmlEscaped() + "</qt>");
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

void replaceContents(QScrollArea* area, QWidget* contents) {
    if (QWidget* old = area->takeWidget()) {
        old->setParent(area);
        old->deleteLater();
    }
    area->setWidget(contents);
}

void showError(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace ecophase
