#include "core/document/import/OdeImport.h"
#include "core/document/Setup.h"
#include "core/model/Field.h"
#include "tests/support/Orbits.h"
#include "ui/plots/Catalogue.h"

class OdeImportTest : public QObject {
    Q_OBJECT

    static State endOf(const std::string& text, double duration) {
        const System system(importOde(text).model);
        return follow(system, system.starts().at(0), duration).end.state;
    }

private Q_SLOTS:
    // The values are those that XPPAUT 6.11 prints.
    void precedenceIsThatOfXppaut() {
        const std::vector<std::pair<const char*, double>> cases{{"2^3^2", 64},
                                                                {"-2^2", -4},
                                                                {"1+2<3+4", 6},
                                                                {"2*3<4", 2},
                                                                {"1|0+1", 2},
                                                                {"1+1&0", 1},
                                                                {"5>2^2", 1},
                                                                {"-1<0", 0},
                                                                {"2*3==6", 0},
                                                                {"6/2>1", 6},
                                                                {"not(0)+1", 2},
                                                                {"2**3", 8},
                                                                {"IF(1<2)THEN(3)ELSE(4)*2", 6},
                                                                {"flr(-1.5)", -2},
                                                                {"mod(-1,3)", 2},
                                                                {"1 0", 10}};
        for (const auto& [text, value] : cases)
            QVERIFY2(Field(System(importOde(std::string("x'=") + text).model)).rates({0}) ==
                         State{value},
                     text);
    }

    void readsEveryKindOfLine() {
        const LoadedDocument loaded =
            importOde("# comment\nP A=2, b = 3 In=4\nnum "
                      "g=5\n!ab=a*B\nF(u,V)=u-v\nw=f(X,y)\ndX/dT=ab*w+\\\n  in\ny'=g\naux P.E=x*y\n"
                      "i x=1\ny(0)=.5\nb x-x'\n@ total=7,xp=y,yp=x,xlo=-1,xhi=2,maxstor=9\nset Big "
                      "{a=9,x=3,total=2}\ndone\nrubbish [");
        const System system(loaded.model);
        QCOMPARE(system.starts().at(0), (State{1, 0.5}));
        QCOMPARE(Field(system).rates({1, 0.5}), (State{7, 5}));
        QCOMPARE(loaded.model->helperNames().back(), "p_e");
        const Scene& scene = loaded.document.current;
        QVERIFY(scene.duration == 7 && scene.axes == (std::vector<std::string>{"y", "x"}) &&
                scene.view.at("y") == (Range{-1, 2}));
        const Scene& big = loaded.document.scene("big");
        QVERIFY(big.title == "Big" && big.duration == 2 && big.parameters.at("a") == 9 &&
                startsOf(loaded.model, big)[0].values.at("x") == 3);
        CHECK_CONTAINS(join(loaded.notices, " ").c_str(),
                       "Line 13: skipped a boundary condition. Skipped settings that have no use "
                       "here: maxstor");
        QVERIFY(readToml(writeToml(loaded.document), figureNames()).document == loaded.document);
    }

    void delaysAndEventsKeepTheirMeaning() {
        CHECK_DIGITS(endOf("x'=delay(x,1)\ninit x=1", 2), 2);
        CHECK_DIGITS(endOf("x'=delay(x,1)\nx(0)=1", 1), 2);
        // Only crossings in the given direction fire, and not a condition that holds at the start.
        CHECK_DIGITS(endOf("x'=cos(t)\nn'=0\ninit x=.5\nglobal 1 x {n=n+1}", 10).at(1), 1);
        CHECK_DIGITS(endOf("x'=1\ny'=0\npar k=1\nglobal 1 {x-1} {k=5;y=k+1}", 2), 2, 6, 5);
    }

    void whatChangesTheMathematicsIsRefusedByNameAndLine() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"u[1..5]'=1", "Arrays"},
            {"table f f.tab", "Tables"},
            {"wiener w", "Noise"},
            {"y'=ran(1)", "Noise"},
            {"y(t+1)=y", "Maps"},
            {"@ meth=discrete", "Maps"},
            {"y(t)=int{y}", "Integral equations"},
            {"0=x-1", "Algebraic"},
            {"markov z 2", "Markov"},
            {"#include other.ode", "Included files"},
            {"y'=xx", "Unknown name 'xx'"},
            {"x'=2", "'x' is already defined"},
            {"y'=2*", "The expression ends"}};
        for (const auto& entry : cases)
            CHECK_CONTAINS(errorOf([&] { importOde(std::string("x'=1\n") + entry.first); }),
                           QString("line 2, column 1: ") + entry.second);
    }
};

REGISTER_SUITE(OdeImportTest);
#include "OdeImportTest.moc"
