#include "app/Graphics.h"

#include "core/document/Files.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibrary>

namespace ecophase {

const Graphics& graphics() {
    // The name has the version, so that no other release's module is taken.
    const QString name = ECOPHASE_GRAPHICS_MODULE;
    const QString installed =
        QCoreApplication::applicationDirPath() + "/" ECOPHASE_INSTALLED_MODULES "/" + name;
    QLibrary module(QFileInfo::exists(installed) ? installed : name);
    const QFunctionPointer entry = module.resolve("ecophaseGraphics");
    if (entry == nullptr)
        throw Failure("The window and pictures need a part of Ecophase that cannot be loaded. "
                      "Install Ecophase again. " +
                      module.errorString().toStdString());
    return *reinterpret_cast<const Graphics* (*)()>(entry)();
}

} // namespace ecophase
