#include "core/base/Text.h"
#include "core/base/Notation.h"
#include "core/base/Translation.h"
#include "tests/support/Check.h"

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void slugsKeepTheLettersOfAnyScript() {
        QCOMPARE(slugOf(" Хищник — и Жертва, 2! ", 40), "хищник-и-жертва-2");
        QCOMPARE(slugOf("Ölçü/../捕食者", 40), "ölçü-捕食者");
        QCOMPARE(slugOf("ab cd", 3), "ab");
        QCOMPARE(slugOf("?!", 40), "");
    }

    void valuesInASentenceStayText() {
        QCOMPARE(ecophase::tr("%1% of %2", {"%2", "b"}), "%2% of b");
    }

    void namesAreTypeset() { QCOMPARE(prettyExpression("mu1' - 1e5 alpha"), "μ₁′ − 1e5 α"); }
};

REGISTER_SUITE(TextTest);
#include "TextTest.moc"
