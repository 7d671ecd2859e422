#include "ui/files/Files.h"
#include "tests/support/Presets.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <csignal>
#include <random>
#include <sys/resource.h>

class FilesTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const QByteArray& text) {
        return errorOf([&] { readDocument(text, "a.ecophase"); });
    }

private Q_SLOTS:
    void filesAsPeopleSaveThem() {
        for (const QString& clean :
             {QString("# Хищник\nx' = -μ x\nμ = 2 \"é\"\n"),
              QString::fromStdString(writeToml(loadPreset("nash-migration").document))}) {
            const Document expected = readDocument(clean.toUtf8(), "-").document;
            for (const auto encoding :
                 {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
                for (const auto flag :
                     {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
                        const QByteArray bytes =
                            QStringEncoder(encoding, flag)(QString(clean).replace("\n", lineEnd));
                        QVERIFY(readDocument(bytes, "-").document == expected);
                    }
                }
            }
        }
        QCOMPARE(readDocument("x' = 1 # \xE2\xEE\xEB\xEA", "-").document.model, "x' = 1 # волк");
        QCOMPARE(readDocument("x' = 1 # R\xE4uber \x96 Beute", "-").document.model,
                 "x' = 1 # Räuber – Beute");
        CHECK_CONTAINS(refusalOf("x' = 1\nx \"R\xE4uber\""),
                       "line 2, column 5: This character is in an old code page");
        CHECK_CONTAINS(refusalOf(QByteArray("PK\3\4\0\0abcdefgh", 14)), "not a text file");
    }

    void aFailedWriteLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("урок é.ecophase");
        writeFile(path, "old");
        QVERIFY_THROWS_EXCEPTION(Failure, writeFile(folder.filePath("missing/a"), "new"));
        // A limit on the size of files acts as a full disk does, for root too.
        QVERIFY(std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{100, usual.rlim_max};
        int failures = 0;
        setrlimit(RLIMIT_FSIZE, &full);
        for (const int size : {200, 1 << 20}) {
            try {
                writeFile(path, QByteArray(size, 'n'));
            } catch (const Failure& failure) {
                failures += QString(failure.what()).contains("Unknown error") ? 0 : 1;
            }
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        QCOMPARE(failures, 2);
        QCOMPARE(readFile(path, 100), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }
};

REGISTER_SUITE(FilesTest);
#include "FilesTest.moc"
