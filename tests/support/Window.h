#pragma once

#include "core/document/Presets.h"
#include "tests/support/Check.h"
#include "ui/window/MainWindow.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

namespace ecophase::testing {

/// Only a bound on a hang; no test depends on speed.
constexpr int patience = 300'000;

/// The real window, driven by input events.
class Window : public MainWindow {
public:
    explicit Window(const std::string& preset, QSize size = {1280, 720}) {
        session().open(loadPreset(preset), {});
        resize(size);
        show();
        focus();
        settle();
    }

    static bool waitFor(const std::function<bool()>& condition) {
        const QDeadlineTimer deadline(patience);
        while (!condition() && !deadline.hasExpired())
            QTest::qWait(1);
        return condition();
    }

    void focus() {
        activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(this));
    }

    /// Waits until the picture on the screen is that of the document.
    void settle() {
        QVERIFY(waitFor([this] { return session().scheduler().isIdle() && stage().isUpToDate(); }));
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    const Portrait& portrait() { return *session().frame().portrait; }
    InteractivePlot& plane() { return stage().view(phasePlot); }

    template <typename Widget>
    Widget* the(const QString& name) {
        auto* widget = findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::logic_error("The window has nothing named " + name.toStdString());
        return widget;
    }

    void press(int key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(focusWidget() != nullptr ? focusWidget() : this, static_cast<Qt::Key>(key),
                        modifiers);
        settle();
    }
    void clickAt(const std::string& plot, Point point, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseClick(&stage().view(plot), Qt::LeftButton, modifiers,
                          stage().view(plot).pixelOf(point).toPoint());
        settle();
    }
    void clickButton(const QString& name) {
        QTest::mouseClick(the<QAbstractButton>(name), Qt::LeftButton);
        settle();
    }
    void drag(QWidget* widget, QPointF from, QPointF to,
              const std::function<void()>& onTheWay = {}) {
        constexpr int steps = 6;
        QTest::mousePress(widget, Qt::LeftButton, {}, from.toPoint());
        for (int k = 1; k <= steps; ++k) {
            QTest::mouseMove(widget, (from + (to - from) * k / steps).toPoint());
            if (onTheWay) {
                settle();
                onTheWay();
            }
        }
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to.toPoint());
        settle();
    }
    void dragIn(const std::string& plot, Point from, Point to,
                const std::function<void()>& onTheWay = {}) {
        drag(&stage().view(plot), stage().view(plot).pixelOf(from), stage().view(plot).pixelOf(to),
             onTheWay);
    }
    void enter(QLineEdit* field, const QString& text) {
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, text);
        press(Qt::Key_Return);
    }

    /// Runs `trigger`, and `answer` on the dialog of this type that it opens.
    template <typename Dialog>
    void answering(const std::function<void(Dialog*)>& answer,
                   const std::function<void()>& trigger) {
        bool answered = false;
        QTimer poll;
        connect(&poll, &QTimer::timeout, this, [&] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                poll.stop();
                answer(dialog);
                answered = true;
            }
        });
        poll.start(5);
        trigger();
        QVERIFY(waitFor([&] { return answered; }));
    }
    void choosingFile(const QString& path, const std::function<void()>& trigger) {
        answering<QFileDialog>(
            [&](QFileDialog* dialog) {
                auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
                name->setText(path);
                QTest::keyClick(name, Qt::Key_Return);
            },
            trigger);
    }
    void openFile(const QString& path) {
        const ModelPointer before = session().model();
        choosingFile(path, [this] { press(Qt::Key_O, Qt::ControlModifier); });
        QVERIFY(waitFor([&] { return session().model() != before; }));
        focus();
        settle();
    }
};

} // namespace ecophase::testing
