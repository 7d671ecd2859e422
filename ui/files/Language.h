#pragma once

#include <QByteArray>

#include <string>
#include <vector>

namespace ecophase {

struct Language {
    const char* code;
    const char* name; ///< in itself
};

const std::vector<Language>& languages();
std::vector<std::string> languageCodes();
/// The first of the system's languages that is among them, and else English.
std::string systemLanguage();

/// For `core`, for the widgets and for Qt's own dialogs. Throws InputError for an unknown code.
/// Other threads may be translating meanwhile. A new QCoreApplication needs another call.
void setLanguage(const std::string& code);
std::string currentLanguage();

/// The translations as the XML of Qt Linguist; empty for English.
QByteArray catalogueOf(const std::string& code);

} // namespace ecophase
