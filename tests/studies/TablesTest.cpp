#include "core/studies/Tables.h"
#include "tests/support/Check.h"

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textInCsvStaysText() {
        QCOMPARE(csvRow({"=1+1", "a,\"b\"", -1.5, "plain"}),
                 "\"'=1+1\",\"a,\"\"b\"\"\",-1.5,plain\n");
    }

    void eigenvaluesInCsvStayNumbers() {
        QCOMPARE(csvRow({"-2", "-1e-05, -0.5 ± 2i", "-1+A1"}),
                 "-2,\"-1e-05, -0.5 ± 2i\",\"'-1+A1\"\n");
    }
};

REGISTER_SUITE(TablesTest);
#include "TablesTest.moc"
