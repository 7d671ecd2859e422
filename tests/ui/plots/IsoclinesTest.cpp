#include "tests/support/Check.h"
#include "ui/plots/Catalogue.h"

class IsoclinesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachCurveHasTheSlopeOfItsLabel() {
        const ModelPointer model =
            compileModel("x' = x - x y; y' = x y - y; x in [0, 4]; y in [0, 4]");
        const Drawing drawing =
            drawPlot(phasePlot, computeFrame(model, {.layers = {"isoclines"}}), {});
        QCOMPARE(countOf(drawing.labels), 6);
        QCOMPARE(countOf(drawing.shapes), 6);
        for (int k = 0; k < 6; ++k) {
            const double slope =
                parseNumber(replaced(drawing.labels[k].text, "−", "-")).value_or(0);
            for (const Path& path : *drawing.shapes[k].paths)
                for (const Point unit : path) {
                    const auto [x, y] = drawing.fromUnit(unit);
                    CHECK_NEAR(x * y - y, slope * (x - x * y), 1e-7);
                }
        }
    }

    void onlyADocumentThatUsesThemHasFormatTwo() {
        Document document{.model = "x' = y; y' = -x"};
        QVERIFY(writeToml(document).starts_with("format = 1"));
        document.current.layers.insert("isoclines");
        QVERIFY(writeToml(document).starts_with("format = 2"));
        QVERIFY(readToml(writeToml(document), figureNames()).document == document);
    }
};

REGISTER_SUITE(IsoclinesTest);
#include "IsoclinesTest.moc"
