#include "core/studies/Tables.h"
#include "tests/support/Check.h"

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textInCsvStaysText() {
        QCOMPARE(csvRow({"=1+1", "a,\"b\"", -1.5, "plain"}),
                 "\"'=1+1\",\"a,\"\"b\"\"\",-1.5,plain\n");
    }

    void eachGenerationHasItsOwnRow() {
        const System system = systemOf("N(t+1) = 2 N");
        const auto orbit = std::make_shared<const Orbit>(integrate(system, {1}, {.duration = 3}));
        QCOMPARE(toCsv(tableOf(system, {orbit})), "orbit,t,N\n1,0,1\n1,1,2\n1,2,4\n1,3,8\n");
    }

    void eigenvaluesInCsvStayNumbers() {
        QCOMPARE(csvRow({"-2", "-1e-05, -0.5 ± 2i", "-1+A1"}),
                 "-2,\"-1e-05, -0.5 ± 2i\",\"'-1+A1\"\n");
    }
};

REGISTER_SUITE(TablesTest);
#include "TablesTest.moc"
