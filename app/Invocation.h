#pragma once

#include "core/document/data/Spreadsheet.h"
#include "ui/files/Opening.h"
#include "ui/plots/Catalogue.h"

#include <QCommandLineParser>

namespace ecophase {

/// A command's arguments, read and checked. Each method throws InputError for a bad one.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser& parser) : parser_(parser) {}

    /// Loads MODEL if there is one, and applies the options that change its scene. A missing value
    /// is taken from --set, and else is an error unless `guessesValues`.
    void load(bool guessesValues = false);

    [[nodiscard]] bool has(const QString& option) const {
        return parser_.optionNames().contains(option);
    }
    [[nodiscard]] QString text(const QString& option) const { return parser_.value(option); }
    /// The comma-separated parts of every use of `option`.
    [[nodiscard]] QStringList items(const QString& option) const;
    [[nodiscard]] double number(const QString& option, double fallback, double least,
                                double most) const;
    [[nodiscard]] int wholeNumber(const QString& option, int fallback, int least, int most) const;

    [[nodiscard]] QString source() const { return parser_.positionalArguments().value(0); }
    [[nodiscard]] const Document& document() const { return loaded_.document; }
    [[nodiscard]] const Scene& scene() const { return loaded_.document.current; }
    [[nodiscard]] const ModelPointer& model() const { return loaded_.model; }
    [[nodiscard]] const LoadedDocument& loaded() const { return loaded_; }
    [[nodiscard]] Precision precision() const;
    [[nodiscard]] System system() const { return systemOf(model(), scene().parameters); }
    /// With a view and a time span that fit the parameters and starts, where the scene gives none.
    [[nodiscard]] ResolvedScene resolved() const;
    [[noreturn]] void refuseWithoutStart() const;
    /// `scene` with the options applied.
    [[nodiscard]] Scene adjusted(Scene scene) const;
    /// Runs a study of the scene, with its progress on a terminal.
    [[nodiscard]] StudyResult study(const std::string& name,
                                    const std::function<void(StudyRequest&)>& adjust = {}) const;

private:
    [[nodiscard]] Scene withGivenData(Scene scene) const;

    const QCommandLineParser& parser_;
    LoadedDocument loaded_;
    Spreadsheet table_;
    SharedData data_;
};

} // namespace ecophase
