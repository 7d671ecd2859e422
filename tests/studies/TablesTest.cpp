#include "core/studies/Tables.h"
#include "tests/support/Check.h"

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textInCsvStaysText() {
        QCOMPARE(csvRow({"=1+1", "a,\"b\"", -1.5, "plain"}),
                 "\"'=1+1\",\"a,\"\"b\"\"\",-1.5,plain\n");
    }
};

REGISTER_SUITE(TablesTest);
#include "TablesTest.moc"
