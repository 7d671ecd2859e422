#pragma once

#include "app/Invocation.h"
#include "core/studies/Tables.h"

#include <QJsonArray>
#include <QJsonObject>

namespace ecophase {

/// Makes the standard streams carry UTF-8 bytes unchanged, as they do anyway outside Windows.
void prepareConsole();

/// To standard output. Throws Failure if it cannot be written.
void printResult(std::string_view text, bool isLast = true);
void printJson(const QJsonObject& answer);
/// To standard error, unless it is empty.
void printNotice(const std::string& text);
void printProgress(double share);
/// Whether standard error is a terminal.
bool isWatched();

/// By the options, prints `json` with the model's variables, `table` as text, or `data` as CSV.
void answer(const Invocation& invocation, QJsonObject json, const Table& table,
            const std::function<Table()>& data = {});

/// The same with the tables of a study.
void answer(const Invocation& invocation, QJsonObject json, const Study& study,
            const StudyResult& result);

QString toJson(std::string_view text);
QJsonValue toJson(double value);
QJsonArray toJson(Point point);
QJsonArray toJson(Complex value);
QJsonArray toJson(const Range& range);

template <typename Item>
QJsonArray toJson(const std::vector<Item>& items) {
    QJsonArray array;
    for (const Item& item : items)
        array.append(toJson(item));
    return array;
}

} // namespace ecophase
