#pragma once

#include "ui/session/Session.h"
#include "ui/widgets/RangeField.h"

#include <deque>

class QFormLayout;

namespace ecophase {

/// What the plots show: axes, time span, the field's mode, expressions, and what is varied.
/// It is made for one model, and replaced with it.
class SettingsPage : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPage(Session& session);
    ~SettingsPage() override;

private:
    using Follower = std::function<void(const Portrait&)>;
    using Change = std::function<void(Scene&, const ResolvedScene&)>;

    void addPlaneRows();
    void addAxisRows(int place);
    void addExpressionRows();
    void addSweepRows(int place);
    void addChoice(const QString& label, const QStringList& items,
                   const std::function<int(const Portrait&)>& read,
                   const std::function<void(Scene&, const ResolvedScene&, int)>& write);
    void addNumber(const QString& label, const std::function<double(const ResolvedScene&)>& read,
                   const std::function<void(Scene&, double)>& write);
    void addText(const QString& label, const QString& example,
                 const std::function<std::string(const Scene&)>& read,
                 const std::function<void(Scene&, const std::string&)>& write);
    RangeField& addRange(const QString& subject, const std::function<void(const Range&)>& onEntry,
                         QWidget* extra = nullptr);
    /// Throws InputError, and changes nothing, if the scene would not fit the model.
    void apply(const QString& text, const Change& change);
    void follow();
    void showEvent(QShowEvent* event) override;

    Session& session_;
    ModelPointer model_;
    QFormLayout* form_;
    std::vector<Follower> followers_;
    std::deque<RangeField> ranges_;
};

} // namespace ecophase
