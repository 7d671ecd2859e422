import csv
import html
import io
import json
import os
import re
import subprocess
import tomllib
import unittest
from concurrent.futures import ThreadPoolExecutor

from browser import ROOT, Browser, ecophase, wait_for
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin

PHONE = {"size": (390, 844), "is_phone": True}
YELLOW_SPOT = """
    const canvas = document.getElementById("drawing"), box = canvas.getBoundingClientRect();
    const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
    const k = pixels.findIndex((red, i) => i % 4 == 0 && red > 200 && pixels[i + 1] > 200 && pixels[i + 2] < 100) / 4;
    return [box.x + k % canvas.width / devicePixelRatio, box.y + k / canvas.width / devicePixelRatio];"""

TABLES_OF_EVERY_SCENE = """
    const [lesson, scenes, done] = arguments;
    (async () => {
        const program = await WebAssembly.compile(await (await unpack(byId("program"), "gzip")).arrayBuffer());
        const worker = new PlayerWorker({ script: URL.createObjectURL(new Blob([byId("worker").textContent])), program, lesson }, "");
        const results = [];
        for (let scene = 0; scene < scenes; ++scene) {
            const replies = await worker.run([{ verb: "GoToScene", scene }, { verb: "Run", command: "reveal" },
                                              { verb: "Complete" }, { verb: "Draw" }]);
            const names = replies.map(accepted).pop().screen.tables.map(table => table.fileName);
            const tables = await worker.run(names.map(fileName => ({ verb: "GetTable", fileName })));
            results.push(tables.map((reply, k) => [names[k], accepted(reply).text]));
        }
        worker.drop();
        return JSON.stringify(results);
    })().then(done, error => done(String(error)));"""


def native_results(preset):
    # With fused multiply-adds, glibc's exp and log differ from WebAssembly's in a last bit, which chaos magnifies.
    plain = {**os.environ, "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2"}
    return json.loads(subprocess.check_output([ROOT / "build/tests/scene_results", preset], env=plain))


def rows(text):
    return list(csv.reader(io.StringIO(text)))


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.page = Browser()
        cls.addClassCleanup(cls.page.close)

    def tearDown(self):
        self.page.driver.switch_to.default_content()
        self.assertEqual(self.page.faults(), [])

    def open(self, *arguments, **manner):
        self.page.open(self.page.export(*arguments), **manner)
        self.assertEqual(self.page.text("warning") + self.page.text("unable"), "")

    def write(self, name, text):
        path = self.page.folder / name
        path.write_text(text)
        return path

    def scene(self):
        """What is on the screen, as the student would save it."""
        work = tomllib.loads(self.page.save("saveWork").read_text())
        return work.get("current") or work["scene"][0]

    def press(self, *keys, shifted=False):
        chain = ActionChains(self.page.driver)
        (chain.key_down(Keys.SHIFT).send_keys(*keys).key_up(Keys.SHIFT) if shifted else chain.send_keys(*keys)).perform()
        self.page.settle()

    def assert_agrees(self, ours, native, tolerance):
        """Cell by cell; numbers within a share of the largest in their column."""
        self.assertEqual([len(row) for row in ours], [len(row) for row in native])
        self.assertEqual(ours[0], native[0])
        for name, column, expected in zip(native[0], zip(*ours[1:]), zip(*native[1:])):
            try:
                column, expected = ([float(cell or 0) for cell in each] for each in (column, expected))
            except ValueError:
                # Eigenvalues are rounded text, in which 0 may be 1e-17.
                column, expected = ([sorted(re.sub(r"-?[\d.]+e-1\d", "0", cell).split(", ")) for cell in each]
                                    for each in (column, expected))
                self.assertEqual(column, expected)
                continue
            gap = max(abs(a - b) for a, b in zip(column, expected))
            self.assertLessEqual(gap, tolerance * max(*map(abs, expected), 1e-3), name)

    def test_every_preset_agrees_with_the_native_program(self):
        site = self.page.folder / "site"
        ecophase("site", "-o", site)
        names = [preset["name"] for preset in json.loads(ecophase("presets", "--json"))["presets"]]
        self.assertEqual(re.findall(r'href="([a-z-]+)\.html"', (site / "index.html").read_text()), names)
        for name in names:
            with self.subTest(name):
                self.assertLess((site / f"{name}.html").stat().st_size, 3e6)
                self.page.open(site / f"{name}.html")
                self.assertEqual(self.page.text("warning"), "")
                if self.page.the("reveal").is_displayed():
                    self.page.click("reveal")
                orbits = rows(self.page.save("orbits.csv").read_text())
                ends = list({row[0]: row[1:] for row in orbits}.values())
                native = rows(ecophase("orbit", name))
                if native[0][0] != "orbit":
                    native = [native[0], native[-1]]
                else:
                    native = list({row[0]: row[1:] for row in native}.values())
                self.assert_agrees(ends, native, 1e-7)
                equilibria = rows(self.page.save("equilibria.csv").read_text())
                if name == "seasonal-forcing":  # Its equations depend on time.
                    self.assertEqual(equilibria[1:], [])
                    continue
                shown_mode = ["--mode", "P2"] if name == "hybrid-migration" else []
                self.assert_agrees(equilibria, rows(ecophase("equilibria", name, *shown_mode, "--csv")), 1e-9)

    def test_every_result_of_every_scene_is_the_same_as_natively(self):
        self.open("linear")
        names = [preset["name"] for preset in json.loads(ecophase("presets", "--json"))["presets"]]
        compared = set()
        with ThreadPoolExecutor(1) as ahead:
            for name, native in zip(names, ahead.map(native_results, names)):
                scenes = native["scenes"]
                ours = json.loads(self.page.driver.execute_async_script(TABLES_OF_EVERY_SCENE, native["document"], len(scenes)))
                for scene, tables in zip(scenes, ours, strict=True):
                    for (table, expected), (our_table, text) in zip(scene["tables"], tables, strict=True):
                        with self.subTest(preset=name, scene=scene["name"], table=table):
                            self.assertEqual(our_table, table)
                            self.assert_agrees(rows(text), rows(expected), 1e-7)
                            compared.add(table)
        self.assertLessEqual({"bifurcation-points.csv", "branches.csv", "cycles.csv", "basins.csv", "map.csv"}, compared)

    def test_compiled_formulas_agree_with_interpreted_ones(self):
        formulas = ["-n / 7 + n (n - 2)", "sqrt(n + 4) + floor(n / 3)", "sign(n) + 10 abs(n)", "(n > 0) + 2 (n < 0) + 4 (n == 0)",
                    "if(n >= 0, sqrt(n), ln(-n))", "exp(n) + (n + 5)^0.3 + atan2(n, 2)", "sin(n) + 2 cos(n) + 3 tan(n)",
                    "asin(n / 9) + 2 acos(n / 9) + 4 atan(n)", "sinh(n) + 2 cosh(n) + 3 tanh(n)",
                    " + ".join(f"n / {k}" for k in range(11, 400))]
        # Each of these is undefined from n = 3 on, which must end the orbit there.
        for last in ["sign(sqrt(2 - n))", "if(sqrt(2 - n) > 1, 1, 2)", "(ln(2.5 - n) < 0)", "(sqrt(2 - n) == 0)"]:
            with self.subTest(last):
                model = "\n".join(["n(t+1) = n + 1", *(f"v{k}(t+1) = {text}" for k, text in enumerate([*formulas, last])),
                                   "start n = -3, " + ", ".join(f"v{k} = 0" for k in range(len(formulas) + 1))])
                source = self.write("all.ecophase", f"format = 2\nmodel = '''{model}'''")
                self.open(source)
                compiled = rows(self.page.save("orbits.csv").read_text())
                self.assertEqual(compiled[-1][2], "3")
                self.assert_agrees([row[1:] for row in compiled], rows(ecophase("orbit", source)), 1e-12)
                self.assertEqual(self.page.faults(), [])

        lesson = self.page.folder / "lesson.html"
        lesson.write_text(lesson.read_text().replace("new WebAssembly.Module(", "new WebAssembly.Refused("))
        self.page.open(lesson)
        self.assertEqual(rows(self.page.save("orbits.csv").read_text()), compiled)
        self.assertIn("Refused", self.page.faults()[0])

    def test_studies_agree_with_the_native_program(self):
        for preset, scene, table, command in [
                ("rosenzweig-macarthur", "enrichment", "branches.csv", "bifurcations"),
                ("rosenzweig-macarthur", "cycle", "cycles.csv", "cycles")]:
            with self.subTest(scene):
                self.open(preset, "--scene", scene)
                self.assert_agrees(rows(self.page.save(table).read_text()),
                                   rows(ecophase(command, preset, "--scene", scene, "--csv")), 1e-6)

    def test_the_mouse_launches_drags_zooms_and_undoes(self):
        self.open("lotka-volterra")
        opening = self.page.picture()
        self.page.mouse(self.page.in_plot(0.8, 0.3))
        first = self.scene()["starts"][3]
        self.page.mouse(self.page.in_plot(0.8, 0.3), self.page.in_plot(0.6, 0.3))
        moved = self.scene()["starts"]
        self.assertEqual(len(moved), 4)
        self.assertAlmostEqual(moved[3]["y"], first["y"], 2)
        self.assertTrue(0.8 < first["x"] - moved[3]["x"] < 1.1)
        ActionChains(self.page.driver).scroll_from_origin(
            ScrollOrigin.from_element(self.page.all(".plot")[0]), 0, -120).perform()
        self.page.settle()
        low, high = self.scene()["view"]["x"]
        self.assertAlmostEqual(high - low, 4 * 0.82)
        zoomed = self.page.picture()
        self.page.click("undo", "undo", "undo")
        self.assertEqual(self.page.picture(), opening)
        self.page.click("redo", "redo")
        ActionChains(self.page.driver).key_down(Keys.CONTROL).send_keys("y").key_up(Keys.CONTROL).perform()
        self.page.settle()
        self.assertEqual(self.page.picture(), zoomed)

    def test_fingers_tap_drag_pinch_slide_and_scroll(self):
        self.open("lotka-volterra", **PHONE)
        script = self.page.driver.execute_script
        self.assertLessEqual(script("return document.documentElement.scrollWidth"), 390)
        self.assertEqual(script("return drawing.width / drawing.clientWidth"), 2)
        at = self.page.in_plot
        self.page.touch((at(0.8, 0.3), at(0.8, 0.3)))
        self.page.touch((at(0.83, 0.3), at(0.8, 0.55)))
        self.page.touch((at(0.45, 0.2), at(0.35, 0.2)), (at(0.65, 0.2), at(0.75, 0.2)))
        self.assertEqual(script("return scrollY"), 0)
        scene = self.scene()
        self.assertEqual(len(scene["starts"]), 4)
        self.assertTrue(1.3 < scene["starts"][3]["y"] < 1.9)
        self.assertAlmostEqual(scene["view"]["x"][1] - scene["view"]["x"][0], 2, 2)

        self.page.touch((at(0.95, 0.9), at(0.95, 0.1)))
        wait_for(lambda: script("return scrollY") > 100)
        slider = self.page.all("input[type=range]")[0]
        script("arguments[0].scrollIntoView({block: 'center'})", slider)
        self.page.settle()
        self.page.touch((self.page.spot(slider, 0.5, 0.5), self.page.spot(slider, 0.75, 0.5)))
        after = self.scene()
        self.assertAlmostEqual(after["set"]["a"], 1.5, 1)
        self.assertEqual((after["starts"], after["view"]), (scene["starts"], scene["view"]))

    def test_the_keyboard_reaches_everything_and_all_is_labelled(self):
        self.open("lotka-volterra", "--editable")
        reached = []
        for _ in range(40):
            ActionChains(self.page.driver).send_keys(Keys.TAB).perform()
            focus = self.page.driver.switch_to.active_element
            if focus.tag_name == "body":
                break
            reached.append(focus.accessible_name)
        self.assertNotIn("", reached)
        self.assertLessEqual({"Scene", "Play", "Phase plane", "Time series", "a prey growth rate", "Save"}, set(reached))
        self.page.all("input[type=range]")[0].send_keys(Keys.ARROW_RIGHT)
        self.page.all(".plot")[0].send_keys(Keys.ENTER)
        self.press(Keys.ARROW_UP, shifted=True)
        scene = self.scene()
        self.assertEqual((scene["set"], scene["starts"][3]), ({"a": 1.02}, {"x": 2, "y": 2.04}))

    def test_a_prediction_is_sketched_revealed_and_played(self):
        self.open("lesson")
        self.page.click("nextScene")
        self.assertEqual(self.page.text("results"), "")
        self.page.click("predict")
        self.page.mouse(self.page.in_plot(0.5, 0.2), self.page.in_plot(0.3, 0.6))
        self.page.click("reveal")
        self.assertIn("stable", self.page.text("results"))
        still = self.page.picture()
        self.page.the("play").click()
        wait_for(lambda: self.page.picture() != still)
        self.page.click("play", "nextScene")
        second = tomllib.loads(self.page.save("saveWork").read_text())["scene"][1]
        self.assertEqual((len(second["sketches"]), len(second["starts"])), (1, 2))

    def test_the_windows_letter_keys_work_but_not_while_typing(self):
        self.open("lesson")
        self.page.choose_scene(1)
        self.page.the("scenes").send_keys("s")
        self.page.settle()
        self.assertEqual(self.page.the("predict").get_attribute("aria-pressed"), "true")
        self.page.all(".slider [type=text]")[0].send_keys("v", Keys.ENTER)
        self.page.settle()
        self.assertEqual(self.page.text("results"), "")
        self.assertTrue(self.page.text("warning").startswith("Unknown name 'v'"))
        self.page.all(".plot")[0].send_keys("v")
        self.page.settle()
        self.assertIn("stable", self.page.text("results"))

    def test_the_menus_boxes_follow_the_lesson(self):
        self.open("lotka-volterra")
        self.page.click("viewMenu", "theme light", "layer field")
        self.assertTrue(self.page.the("theme light").is_selected())
        self.assertFalse(self.page.the("layer field").is_selected())
        self.page.click("viewMenu", "undo")
        self.assertTrue(self.page.the("layer field").is_selected())

    def test_a_finger_culls_at_the_moving_point(self):
        source = self.write("cull.ecophase", """format = 2
            model = "x' = 1\\ny' = 0"
            [[scene]]
            name = "one"
            plots = ["phase"]
            view = { x = [0, 10], y = [0, 10] }
            starts = [{ x = 1, y = 8 }]
            time = 8
            cursor = 4""")
        self.open(source, **PHONE)
        x, y = self.page.driver.execute_script(YELLOW_SPOT)
        self.page.touch(((x, y + 10), (x, y + 150)))
        self.assertEqual(self.page.driver.execute_script("return scrollY"), 0)
        path = rows(ecophase("orbit", self.page.save("saveWork")))
        self.assertEqual(path[1][-2:], ["1", "8"])
        self.assertAlmostEqual(float(path[-1][-2]), 9, delta=0.3)
        self.assertTrue(2 < float(path[-1][-1]) < 5)

    def test_data_give_a_score_and_intervals(self):
        self.open("hare-lynx", "--scene", "fitted")
        self.assertEqual(self.page.text("score"), "Sum of squares: 594.74")
        self.assertRegex(self.page.text("results"), r"a = 0\.481\d* ± 0\.0\d+\n +95%")

    def test_equations_are_edited_only_if_allowed(self):
        self.open("lotka-volterra")
        self.assertFalse(self.page.the("editor").is_displayed())
        self.open("lotka-volterra", "--editable")
        self.page.click("editorTitle")
        for text, fault in [("x' = y\ny' = (x", "line 2"), ("x' = 3 - x\ny' = k - y\nk = 2", "")]:
            self.page.the("modelText").clear()
            self.page.the("modelText").send_keys(text)
            self.page.click("apply")
            self.assertEqual(self.page.text("modelFault")[:6], fault)
        self.assertIn("(3, 2) stable", self.page.text("results"))
        answer = json.loads(ecophase("equilibria", self.page.save("saveWork"), "--json"))
        self.assertEqual([each["state"] for each in answer["equilibria"]], [[3, 2]])

    def test_words_stay_text_and_nothing_is_requested(self):
        words = "</script><img src=x onerror=alert(1)> <!-- & </title>"
        source = self.write("words.ecophase", f"""format = 2
            title = '{words}'
            model = '''x' = a - x\ny' = -y\na = 1 "{words}"\nx "{words}"'''
            [[scene]]
            name = "one"
            title = '{words}'
            caption = '{words}'
            heading = '{words}'""")
        self.page.requests()
        self.open(source)
        self.assertEqual([self.page.driver.title, self.page.text("caption"), self.page.text("scenes")], [words] * 3)
        self.assertEqual(self.page.all("img"), [])
        svg = self.page.save("saveSvg")
        self.assertIn(html.escape(words), svg.read_text())
        lesson = self.page.folder / "lesson.html"
        for carrier in (svg, lesson):
            self.assertEqual(ecophase("equilibria", carrier), ecophase("equilibria", source))
        self.assertEqual(self.page.save("savePng").read_bytes()[16:24], (1600).to_bytes(4) + (1200).to_bytes(4))
        self.assertEqual([url for url in self.page.requests() if not url.startswith(("blob:", "data:"))], [lesson.as_uri()])

    def test_it_plays_in_a_sandboxed_frame(self):
        self.page.export("rosenzweig-macarthur")
        self.page.open(self.write("course.html", '<iframe src="lesson.html" sandbox="allow-scripts allow-downloads" '
                                                 'width="900" height="600"></iframe>'), in_frame=True)
        self.assertIn("period", self.page.text("results"))

    def test_costly_work_leaves_the_page_live_and_can_be_dropped(self):
        self.open("fear-delay")
        titles = [option.text for option in self.page.all("#scenes option")]
        costly = self.page.all("#scenes option")[next(k for k, title in enumerate(titles) if "chart" in title.lower())]
        costly.click()
        wait_for(lambda: self.page.text("stop") == "Stop computing")
        self.assertEqual(self.scene()["name"], "stability-chart")
        self.page.click("stop")
        self.assertEqual(self.page.text("stop"), "Go on computing")
        self.page.the("stop").click()
        wait_for(lambda: self.page.text("stop") == "Stop computing")
        self.page.choose_scene(0)
        self.assertEqual(self.page.text("stop") + self.page.text("warning"), "")

    def test_it_follows_the_readers_language_but_its_tables_do_not(self):
        self.open("lesson")
        english = self.page.save("equilibria.csv").read_text()
        self.open("lesson", language="ru-RU")
        for name in ("caption", "results", "play", "translated"):
            self.assertRegex(self.page.text(name), "[а-я]")
        self.page.all("#language option[value=zh]")[0].click()
        wait_for(lambda: re.search("[一-鿿]", self.page.text("results")))
        for name in ("caption", "play", "saveWork"):
            self.assertRegex(self.page.text(name), "[一-鿿]")
        self.assertEqual(self.page.save("equilibria.csv").read_text(), english)
