#include "ui/files/Language.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <atomic>
#include <map>

namespace ecophase {

namespace {

struct Catalogues {
    std::string code;
    QTranslator own;
    QTranslator ofQt; ///< empty if Qt's translations are not installed
};

/// Null for English.
std::atomic<const Catalogues*> chosenCatalogues = nullptr;

QString resourceOf(const std::string& code, const char* suffix) {
    return ":/translations/ecophase_" + QString::fromStdString(code) + suffix;
}

const Catalogues* cataloguesOf(const std::string& code) {
    // Never freed, since a worker may be reading one when the language changes or the program ends.
    static auto* const loaded = new std::map<std::string, Catalogues>;
    Catalogues& catalogues = (*loaded)[code];
    if (catalogues.code.empty()) {
        if (!catalogues.own.load(resourceOf(code, ".qm")))
            throw Failure(
                tr("This build of Ecophase lacks the translations for %1.", {inQuotes(code)}));
        static_cast<void>(catalogues.ofQt.load(QLocale(QString::fromStdString(code)), "qtbase", "_",
                                               QLibraryInfo::path(QLibraryInfo::TranslationsPath)));
        catalogues.code = code;
    }
    return &catalogues;
}

std::string translateForCore(const char* context, const char* english) {
    const Catalogues* catalogues = chosenCatalogues;
    const QString text =
        catalogues != nullptr ? catalogues->own.translate(context, english) : QString();
    return text.isEmpty() ? english : text.toStdString();
}

/// A widget's context is its nearest class with Q_OBJECT, which may be one of Qt's. So contexts
/// cannot be told apart by name, and Qt's catalogue has the first word.
class WidgetTranslator : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* english, const char* disambiguation,
                      int count) const override {
        const Catalogues* catalogues = chosenCatalogues;
        if (catalogues == nullptr)
            return {};
        const QString text = catalogues->ofQt.translate(context, english, disambiguation, count);
        // Names of keys, such as "Up", mean something else in ours.
        return text.isEmpty() && qstrcmp(context, "QShortcut") != 0
                   ? catalogues->own.translate(programContext, english)
                   : text;
    }
};

} // namespace

const std::vector<Language>& languages() {
    static const std::vector<Language> all{
        {"en", "English"}, {"ru", "Русский"}, {"zh", "简体中文"}};
    return all;
}

std::vector<std::string> languageCodes() {
    return transformed(languages(), [](const Language& each) { return std::string(each.code); });
}

std::string systemLanguage() {
    for (const QString& tag : QLocale::system().uiLanguages())
        if (std::string code = tag.section('-', 0, 0).toStdString();
            indexOf(languageCodes(), code) >= 0)
            return code;
    return "en";
}

void setLanguage(const std::string& code) {
    choiceOf(code, languageCodes(), translatable("language"));
    const bool isEnglish = code == "en";
    chosenCatalogues = isEnglish ? nullptr : cataloguesOf(code);
    setTranslator(isEnglish ? nullptr : translateForCore);
    if (QCoreApplication::instance() == nullptr)
        return;
    // Installing it anew tells the widgets.
    static auto* const translator = new WidgetTranslator;
    QCoreApplication::removeTranslator(translator);
    if (!isEnglish)
        QCoreApplication::installTranslator(translator);
}

std::string currentLanguage() {
    const Catalogues* catalogues = chosenCatalogues;
    return catalogues != nullptr ? catalogues->code : "en";
}

QByteArray catalogueOf(const std::string& code) {
    choiceOf(code, languageCodes(), translatable("language"));
    QFile file(resourceOf(code, ".ts"));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace ecophase
