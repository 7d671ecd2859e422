#include "tests/support/Check.h"
#include "ui/canvas/PlotLayout.h"

class TicksTest : public QObject {
    Q_OBJECT

    static PlotLayout layoutOf(const Range& across, double width, double height = 300) {
        return {{.x = {across, "x"}, .y = {{0, 1}, "y"}},
                {0, 0, width, height},
                0,
                [](const std::string& text, const Font& font) {
                    return 0.55 * font.size * countOf(decodeUtf8(text));
                }};
    }
    static std::string labelsOf(const Range& across, double width) {
        return join(transformed(layoutOf(across, width).ticksAcross(), &Tick::text), "|");
    }

private Q_SLOTS:
    void ticksAreRoundAndShort() {
        QCOMPARE(labelsOf({0, 1}, 440), "0|0.25|0.5|0.75|1");
        QCOMPARE(labelsOf({1900, 1910}, 440), "1900|1902|1904|1906|1908|1910");
        QCOMPARE(labelsOf({0, 2e9}, 440), "0|5×10⁸|10⁹|1.5×10⁹|2×10⁹");
        QCOMPARE(labelsOf({1e-6, 1e6, true}, 440), "10⁻⁶|0.0001|0.01|1|100|10000|10⁶");
    }

    void longLabelsThinOutEvenly() {
        QCOMPARE(labelsOf({699.999999, 700.000001}, 330), "699.999999||700||700.000001");
    }

    void aLowPlotKeepsItsWidth() {
        const PlotLayout low = layoutOf({0, 1}, 440, 70);
        QVERIFY(low.viewport().square.width > 0.9 * low.frame().width);
    }
};

REGISTER_SUITE(TicksTest);
#include "TicksTest.moc"
