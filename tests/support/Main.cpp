#include "tests/support/Check.h"

#include <QApplication>
#include <QTemporaryDir>

namespace {

std::vector<SuiteFactory>& suites() {
    static std::vector<SuiteFactory> all;
    return all;
}

} // namespace

bool ecophase::testing::registerSuite(SuiteFactory factory) noexcept {
    suites().push_back(std::move(factory));
    return true;
}

/// Runs every suite, or the one whose class is named first; further arguments go to Qt Test.
int main(int argc, char** argv) {
    // Settings and recovery files of the tests must not mix with the user's.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Ecophase");
    QStringList arguments = QApplication::arguments();
    const QString only =
        arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    int failed = 0;
    int run = 0;
    for (const SuiteFactory& make : suites()) {
        const std::unique_ptr<QObject> suite = make();
        if (only.isEmpty() || only == suite->metaObject()->className()) {
            failed += QTest::qExec(suite.get(), arguments);
            ++run;
        }
    }
    return failed == 0 && run > 0 ? 0 : 1;
}
