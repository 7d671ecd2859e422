#pragma once

#include <QByteArray>
#include <QImage>

struct GifFileType;

namespace ecophase {

/// Encodes pictures of one size as an animated GIF that loops. Its methods throw Failure.
class Gif {
public:
    explicit Gif(QSize size);
    Gif(const Gif&) = delete;
    Gif& operator=(const Gif&) = delete;
    ~Gif();

    void add(const QImage& image, int centiseconds);
    QByteArray finish();

private:
    void check(int result) const;

    QByteArray bytes_;
    QImage previous_;
    GifFileType* file_ = nullptr;
};

} // namespace ecophase
