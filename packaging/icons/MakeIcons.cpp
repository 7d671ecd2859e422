// make_icons SVG ICO ICNS: both formats are lists of PNG pictures.

#include "ui/widgets/LineArt.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDataStream>
#include <QFile>
#include <QImage>
#include <QPainter>

namespace {

QByteArray pngOf(const QString& icon, int side) {
    QImage image(side, side, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    ecophase::paintLineArt(painter, side, icon);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

QByteArray icoOf(const QString& icon) {
    const QList<int> sides{16, 32, 48, 256};
    QByteArray directory;
    QByteArray pictures;
    QDataStream out(&directory, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint16(0) << quint16(1) << quint16(sides.size());
    for (const int side : sides) {
        const QByteArray png = pngOf(icon, side);
        out << quint8(side) << quint8(side) << quint16(0) << quint16(1) << quint16(32)
            << quint32(png.size()) << quint32(6 + 16 * sides.size() + pictures.size());
        pictures += png;
    }
    return directory + pictures;
}

QByteArray chunkOf(const char* type, const QByteArray& contents) {
    QByteArray length;
    QDataStream(&length, QIODevice::WriteOnly) << quint32(8 + contents.size());
    return type + length + contents;
}

bool write(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size();
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList paths = QCoreApplication::arguments();
    const QString icon = paths.value(1);
    const QByteArray icns = chunkOf("ic07", pngOf(icon, 128)) + chunkOf("ic08", pngOf(icon, 256)) +
                            chunkOf("ic09", pngOf(icon, 512));
    return write(paths.value(2), icoOf(icon)) && write(paths.value(3), chunkOf("icns", icns)) ? 0
                                                                                              : 1;
}
