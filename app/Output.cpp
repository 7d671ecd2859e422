#include "app/Output.h"

#include <QJsonDocument>

#include <iostream>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace ecophase {

void prepareConsole() {
#ifdef _WIN32
    SetConsoleOutputCP(CP_UTF8);
    for (FILE* stream : {stdin, stdout})
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
#endif
}

void printResult(std::string_view text, bool isLast) {
    if (!(std::cout << text) || (isLast && !std::cout.flush()))
        throw Failure(tr("Could not write to standard output."));
}

void printJson(const QJsonObject& answer) {
    printResult(QJsonDocument(answer).toJson(QJsonDocument::Compact).append('\n').toStdString());
}

void printNotice(const std::string& text) {
    if (!text.empty())
        std::cerr << "ecophase: " << text << '\n';
}

void printProgress(double share) {
    std::cerr << (share < 1 ? "\r" + std::to_string(std::lround(100 * share)) + "% " : "\r     \r")
              << std::flush;
}

bool isWatched() {
    return isatty(2) != 0;
}

void answer(const Invocation& invocation, QJsonObject json, const Table& table,
            const std::function<Table()>& data) {
    json["variables"] = toJson(invocation.model()->variableNames());
    if (invocation.has("json"))
        printJson(json);
    else
        printResult(invocation.has("csv") ? toCsv(data ? data() : table) : toText(table));
}

void answer(const Invocation& invocation, QJsonObject json, const Study& study,
            const StudyResult& result) {
    const Model& model = *invocation.model();
    answer(invocation, std::move(json), study.summary(model, result),
           [&] { return study.tables.back().make(model, result); });
}

QString toJson(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

QJsonValue toJson(double value) {
    return std::isfinite(value) ? QJsonValue(value + 0.0) : QJsonValue();
}

QJsonArray toJson(Point point) {
    return {toJson(point.x), toJson(point.y)};
}

QJsonArray toJson(Complex value) {
    return toJson(Point{value.real(), value.imag()});
}

QJsonArray toJson(const Range& range) {
    return toJson(Point{range.low, range.high});
}

} // namespace ecophase
