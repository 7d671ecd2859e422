#pragma once

#include "core/model/System.h"

#include <QTest>

#include <functional>

namespace ecophase::testing {

using SuiteFactory = std::function<std::unique_ptr<QObject>()>;
bool registerSuite(SuiteFactory factory) noexcept;

inline System systemOf(const std::string& text) {
    return System(compileModel(text));
}

template <typename Text>
QString shown(const Text& text) {
    if constexpr (std::is_same_v<Text, std::string>)
        return QString::fromStdString(text);
    else
        return QString(text);
}

/// The located message of the InputError that `action` throws, or "no error".
inline QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return QString::fromStdString(error.located());
    }
    return "no error";
}

inline bool checkNear(double actual, double expected, double tolerance, const char* what,
                      const char* file, int line) {
    const std::string detail = "is " + formatNumber(actual) + ", expected " +
                               formatNumber(expected) + " within " + formatNumber(tolerance);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance, what, detail.c_str(), file,
                          line);
}

/// Half a unit of the last digit in a number's text.
inline double roundingOf(const QString& printed) {
    const QStringList parts = printed.trimmed().split('e');
    const qsizetype point = parts[0].indexOf('.');
    const qsizetype decimals = point < 0 ? 9 : parts[0].size() - point - 1;
    return 0.5 * std::pow(10.0, parts.value(1).toInt() - static_cast<int>(decimals));
}

/// Whether `actual` rounds to the comma-separated `printed`. Whole numbers are taken as exact.
inline bool checkDigits(const State& actual, const char* printed, const char* what,
                        const char* file, int line) {
    const QStringList expected = QString(printed).split(',');
    if (!QTest::qVerify(expected.size() == countOf(actual), what, "has another length", file, line))
        return false;
    for (int i = 0; i < countOf(actual); ++i)
        if (!checkNear(actual[i], expected[i].toDouble(), roundingOf(expected[i]), what, file,
                       line))
            return false;
    return true;
}

inline bool checkDigits(double actual, const char* printed, const char* what, const char* file,
                        int line) {
    return checkDigits(State{actual}, printed, what, file, line);
}

} // namespace ecophase::testing

#define CHECK_NEAR(actual, expected, tolerance)                                                    \
    if (!ecophase::testing::checkNear(actual, expected, tolerance, #actual, __FILE__, __LINE__))   \
    return

/// A number or a state agrees with reference values to the digits in which they are written.
#define CHECK_DIGITS(actual, ...)                                                                  \
    if (!ecophase::testing::checkDigits(actual, #__VA_ARGS__, #actual, __FILE__, __LINE__))        \
    return

#define CHECK_CONTAINS(text, part)                                                                 \
    QVERIFY2(ecophase::testing::shown(text).contains(part),                                        \
             qPrintable(ecophase::testing::shown(text)))

#define REGISTER_SUITE(Suite)                                                                      \
    const bool registered##Suite =                                                                 \
        ecophase::testing::registerSuite([] { return std::make_unique<Suite>(); })

using namespace ecophase;
using namespace ecophase::testing;
