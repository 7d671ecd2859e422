#pragma once

#include <QString>

class QPainter;

namespace ecophase {

/// Paints one of the program's own icon files into a square of `side`, or only the path `id` of it.
/// These files hold nothing but paths, with the commands M, l, h, v, c, s and z.
void paintLineArt(QPainter& painter, double side, const QString& file, const QString& id = {});

} // namespace ecophase
