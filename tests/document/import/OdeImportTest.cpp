#include "core/document/import/xppaut/OdeImport.h"
#include "core/document/ResolvedScene.h"
#include "core/model/Field.h"
#include "tests/support/Orbits.h"
#include "ui/files/Files.h"
#include "ui/files/Opening.h"
#include "ui/plots/Catalogue.h"

#include <QDir>
#include <QTemporaryDir>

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
        CHECK_DIGITS(endOf("v[0..1]'=delay(v[j],2)\nv[0..1](0)=1+t+[j]", 1), 1, 2);
        // Only crossings in the given direction fire, and not a condition that holds at the start.
        CHECK_DIGITS(endOf("x'=cos(t)\nn'=0\ninit x=.5\nglobal 1 x {n=n+1}", 10).at(1), 1);
        CHECK_DIGITS(endOf("x'=1\ny'=0\npar k=1\nglobal 1 {x-1} {k=5;y=k+1}", 2), 2, 2, 5);
    }

    void globalsFireAtJumpsAndInCascadesButNotAtTheStart() {
        const std::string logistic = "x'=x*(1-x)\ninit x=.5\n";
        CHECK_DIGITS(endOf(logistic + "global -1 mod(t,5)-1 {x=x/2}", 5.5), 0.619308);
        CHECK_DIGITS(endOf(logistic + "global 1 sin(2*pi*t/5) {x=x/2}", 4), 0.982014);
        const std::string clock = "x'=1\ny'=0\nn'=0\n";
        CHECK_DIGITS(endOf(clock + "global 1 y-1 {n=n+1}\nglobal 1 x-1 {y=2}", 2), 2, 2, 1);
        CHECK_DIGITS(endOf(clock + "global 1 x-1 {x=0}\nglobal 1 x-1 {n=n+1}", 2.5), 0.5000000, 0,
                     2);
        CHECK_DIGITS(endOf(clock + "global 0 t {x=3}\nglobal 1 x-2 {n=n+1}", 1), 4, 0, 1);
        CHECK_DIGITS(endOf(clock + "global 0 t-.5 {n=n+1;y=n}", 1), 1, 1, 1);
    }

    // The values are those that XPPAUT 6.11 prints.
    void arraysSumsAndNetworks() {
        const auto rates = [](const std::string& text) {
            const System system(importOde(text).model);
            return Field(system).rates(system.starts().at(0));
        };
        QCOMPARE(rates("% a comment\nx[1..3]'=a[j]*[j]+x[4-j]\npar a[1..3]=2\nx[1..3](0)=[j]*2"),
                 (State{8, 8, 8}));
        QCOMPARE(rates("%[1..2]\nx[j]'=[j]\ny[j]'=shift(x1,2)\n%\ninit x2=7"), (State{1, 7, 2, 7}));
        const std::string row = "u[0..3]'=0\ninit u0=1,u1=2,u2=3,u3=4\n";
        QCOMPARE(rates(row + "s'=sum(0,3)of(i'*shift(u0,i'))").back(), 20);
        for (const auto& [network, first, last] : {std::tuple{"conv(even,4,1,w,u0)", 21.2, 34.3},
                                                   {"conv(periodic,4,1,w,u0)", 21.4, 14.3},
                                                   {"conv(0,4,1,w,u0)", 21.0, 4.3}}) {
            const State all =
                rates(row + "table w % 3 -1 1 10^t\na'=k(0)\nb'=k(3)\nspecial k=" + network);
            QCOMPARE(all[4], first);
            QCOMPARE(all[5], last);
        }
        const std::string tables = row + "table w % 6 0 5 t+1\ntable c % 6 0 5 mod(t,4)\n";
        QCOMPARE(rates(tables + "special k=mmult(3,2,w,u0)\na'=k(1)").back(), 32);
        QCOMPARE(rates(tables + "special k=sparse(3,2,w,c,u0)\na'=k(2)").back(), 17);
        QCOMPARE(rates("table f % 3 0 2 t^2\nx'=f(-1)\ny'=f(3.5)\nz'=f(1.5)"),
                 (State{-1, 8.5, 2.5}));
    }

    void functionsOfTimeAndFoldedVariables() {
        CHECK_DIGITS(endOf("x'=f(t)\nf(t)=sin(t)", 1), 0.459698);
        const ModelPointer model = importOde("x'=1\ny'=1\n@ fold=y\n@ tor_per=3").model;
        QCOMPARE((State{model->variables()[0].period, model->variables()[1].period}),
                 (State{0, 3}));
    }

    void aTableComesOnlyFromBesideTheModelAndIsKept() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("in"));
        const QByteArray values = "4\r\n0\n3\n1\n5\n-2\n.5 last\n";
        writeFile(folder.filePath("in/F.tab"), values);
        writeFile(folder.filePath("outer.tab"), values);
        QVERIFY(QFile::link(folder.filePath("outer.tab"), folder.filePath("in/link.tab")));
        const auto open = [&](const QByteArray& name) {
            writeFile(folder.filePath("in/a.ode"), "x'=f(t-1)\ntable f " + name);
            return openDocument(folder.filePath("in/a.ode"));
        };
        const std::string saved = writeToml(open("F.tab").document);
        CHECK_DIGITS(follow(System(readToml(saved, {}).model), {0}, 5).end.state, 4.5000000);
        for (const QByteArray& name :
             {QByteArray("../outer.tab"), folder.filePath("outer.tab").toUtf8(),
              QByteArray("link.tab"), QByteArray("none.tab")})
            CHECK_CONTAINS(errorOf([&] { open(name); }), "beside the model");
    }

    void mapsAndNoiseOpen() {
        for (const char* text : {"x(t+1)=2*x+1\ninit x=1", "x'=2*x+1\ninit x=1\n@ meth=discrete"})
            QCOMPARE(endOf(text, 3), State{15});
        const ModelPointer noisy = importOde("x'=-x+s*x*w\nwiener w\npar s=3").model;
        Evaluator factor =
            System(noisy).bind(Program(noisy->equations().graph(), noisy->equations().noises(), 1));
        factor.run(0, State{2}.data());
        QCOMPARE(factor[0], 6.0);
    }

    void whatChangesTheMathematicsIsRefusedByNameAndLine() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"u[1..70]'=1", "A model may have at most 64 variables; this one has 71"},
            {"u[0..5]'=u[j-1]", "The index [j-1] of a name becomes negative"},
            {"u[1..5]'=u[j", "A '[' is never closed"},
            {"y'=shift(x,y)", "An index that depends on 'y'"},
            {"y'=\x1B[31m1", "This is a terminal's colour code"},
            {"table f f.tab", "The table's file 'f.tab' can be read only if"},
            {"wiener w\ny'=w^2", "The noise 'w' must enter"},
            {"y'=ran(1)", "Noise"},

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
