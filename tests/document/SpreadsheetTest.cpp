#include "core/document/data/Spreadsheet.h"
#include "core/base/Limits.h"
#include "tests/support/Check.h"

class SpreadsheetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filesAsPeopleSaveThemReadAsACleanOne() {
        const Observations clean =
            readSpreadsheet("Year,Hare,Lynx\n1900,30.5,4\n1901,1047.25,\n1902,70,9.8\n").data;
        QCOMPARE(clean.columns[1][1], 1047.25);
        for (const char* text :
             {"Year\tHare\tLynx\n1900\t30,5\t4\n1901\t1047,25\tNA\n1902\t70\t9,8",
              "sep=;\nPelts, in "
              "thousands;;\n\nYear;Hare;Lynx;\n;;\n1902;70;9,8;\n1900;30,5;4;\n1901;1.047,25;;"
              "\nSource: the company",
              "\"Year\",\"Hare\",\"Lynx\"\n\"1900\",\"30,5\",\"4\"\n1901,\"1 "
              "047,25\",#N/A\n1902,70,\"9,8\"",
              "\"\",\"Year\",\"Hare\",\"Lynx\"\n\"1\",1900,30.5,4\n\"2\",1901,\"1,047.25\","
              "NA\n\"3\",1902,7e1,9.8",
              "# Pelts\n# Year Hare Lynx\n1900  30.5 4\n  1901 1047.25 nan\n1902 70 9.8\n",
              "Site,Hare,Year,Lynx\n,(pelts),(AD),(pelts)\nbay,30.5,1900,4\nbay,1047.25,1901,-"
              "\nbay,70,1902,9.8",
              "Year, Hare, Lynx\n1900, 30.5, 4\n1901, 1047.25\n1902, 70, 9.8",
              "Pelts,by year\nYear|Hare|Lynx\n1900|30.5|4\n1901|1047.25|?\n1902|+70|9.8"})
            QVERIFY2(readSpreadsheet(text).data == clean, text);
    }

    void datesBecomeYearsOrDays() {
        QCOMPARE(readSpreadsheet("date,x\n1900-01-01,1\n1904-07-02,2").data.times(),
                 (std::vector<double>{1900, 1904.5}));
        for (const char* text :
             {"x;date\n1;28.02.2024\n2;01.03.2024 12:00", "date,x\n2/28/2024,1\n3/1/2024 12:00,2",
              "date,x\n28/2/2024,1\n1/3/2024 12:00:00,2"})
            QCOMPARE(readSpreadsheet(text).data.times(), (std::vector<double>{0, 2.5}));
    }

    void whatIsWrongOrAmbiguousHasItsPlace() {
        for (const auto& [text, message] : std::vector<std::pair<const char*, const char*>>{
                 {"t,x\n0,1\n1,2O\n2,3", "Row 3, column 2: '2O' is not a number"},
                 {"t,x,y\n0,1,2\n\n1,2,5,3", "Row 4, column 4: there are more cells"},
                 {"t\tx\n0\t1,234\n1\t2,500", "Row 2, column 2: the comma"},
                 {"date,x\n1/2/2020,1\n3/4/2020,2", "Row 2, column 1: in '1/2/2020' either"},
                 {"date,x\n2020-01-01,1\n2020-02-30,2", "Row 3, column 1"},
                 {"t x y\n0 1 2\n1 3\n", "Row 3, column 3"},
                 {"t,x\n0,few\n1,2\n2,3", "Row 2, column 2"},
                 {"t,x\n1,1\n1,2", "two different times"},
                 {"", "no row"}})
            CHECK_CONTAINS(errorOf([table = text] { readSpreadsheet(table); }), message);
    }

    void aLongTableIsReadAndALongerOneRefused() {
        std::string text = "t,x\n";
        for (int row = 0; row < limits::dataRows; ++row)
            text += std::to_string(row) + ",1\n";
        QCOMPARE(readSpreadsheet(text).data.rowCount(), limits::dataRows);
        CHECK_CONTAINS(errorOf([&] { readSpreadsheet(text + "-1,1"); }), "at most 250000 rows");
        QVERIFY(looksLikeSpreadsheet("1\t2\n3\t4") && !looksLikeSpreadsheet("x' = 1\ny' = 2"));
    }
};

REGISTER_SUITE(SpreadsheetTest);
#include "SpreadsheetTest.moc"
