// Debian's Qt is built with libstdc++. These few functions of it name standard types, so a build
// with libc++ has to bring its own.

#include <QJsonObject>
#include <QThread>

std::string QByteArray::toStdString() const {
    return {constData(), static_cast<std::size_t>(size())};
}

QByteArray QByteArray::fromStdString(const std::string& s) {
    return {s.data(), static_cast<qsizetype>(s.size())};
}

QJsonObject::QJsonObject(std::initializer_list<std::pair<QString, QJsonValue>> args)
    : QJsonObject() {
    for (const auto& [key, value] : args)
        insert(key, value);
}

QThread* QThread::createThreadImpl(std::future<void>&& future) {
    struct Task : QThread {
        std::future<void> work;
        void run() override { work.get(); }
    };
    auto* task = new Task;
    task->work = std::move(future);
    return task;
}
