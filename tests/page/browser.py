"""A lesson's page in real Chromium, driven by real input events."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("ECOPHASE", str(ROOT / "build/ecophase"))
PATIENCE = 300  # Seconds; only a bound on a hang.

Spot = tuple[float, float]
Value = TypeVar("Value")


def ecophase(*arguments: object) -> str:
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return done.stdout


def wait_for(condition: Callable[[], Value]) -> Value:
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError("The page never got there.")
        time.sleep(0.02)
    return value


class Browser:
    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.downloads = self.folder / "downloads"
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser") or ""
        for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                     "disable-background-networking", "disable-component-update", "disable-dev-shm-usage"]:
            options.add_argument("--" + flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        options.add_experimental_option("prefs", {
            "download.default_directory": str(self.downloads),
            "profile.default_content_setting_values.automatic_downloads": 1})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver") or ""), options=options)
        self.driver.set_script_timeout(PATIENCE)

    def close(self) -> None:
        self.driver.quit()
        shutil.rmtree(self.folder)

    def export(self, *arguments: object) -> Path:
        page = self.folder / "lesson.html"
        ecophase("render", *arguments, "-o", page)
        return page

    def open(self, page: Path, size: tuple[int, int] = (1280, 720), is_phone: bool = False,
             language: str = "en", in_frame: bool = False) -> None:
        command = self.driver.execute_cdp_cmd
        command("Emulation.setDeviceMetricsOverride", {
            "width": size[0], "height": size[1], "mobile": is_phone, "deviceScaleFactor": 2 if is_phone else 1})
        command("Emulation.setTouchEmulationEnabled", {"enabled": is_phone, "maxTouchPoints": 5})
        command("Emulation.setUserAgentOverride", {"userAgent": "Chromium", "acceptLanguage": language})
        self.driver.get(page.as_uri())
        if in_frame:
            self.driver.switch_to.frame(0)
        wait_for(lambda: self.all(".plot") or self.text("unable") or self.text("warning"))
        self.settle()

    def the(self, name: str) -> WebElement:
        return self.driver.find_element(By.ID, name)

    def all(self, selector: str) -> list[WebElement]:
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def text(self, name: str) -> str:
        """Also inside a folded part; nothing if the element itself is hidden."""
        return self.driver.execute_script(
            "const it = document.getElementById(arguments[0]); return it.hidden ? '' : it.textContent", name)

    def settle(self) -> None:
        """Waits until the picture is that of the document, and whole."""
        self.driver.execute_async_script("""
            const isBusy = () => document.getElementById("figure").ariaBusy === "true";
            const check = calm => calm > 2 ? arguments[0]() : requestAnimationFrame(() => check(isBusy() ? 0 : calm + 1));
            check(0);""")

    def click(self, *names: str) -> None:
        for name in names:
            self.the(name).click()
        self.settle()

    def choose_scene(self, index: int) -> None:
        self.all("#scenes option")[index].click()
        self.settle()

    def spot(self, element: WebElement, across: float, down: float) -> Spot:
        box = self.driver.execute_script("return arguments[0].getBoundingClientRect()", element)
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def in_plot(self, across: float, down: float, index: int = 0) -> Spot:
        return self.spot(self.all(".plot")[index], across, down)

    def mouse(self, start: Spot, end: Spot | None = None) -> None:
        """A click, or a drag."""
        def event(kind: str, at: Spot) -> None:
            self.driver.execute_cdp_cmd("Input.dispatchMouseEvent", {
                "type": kind, "x": at[0], "y": at[1], "button": "left", "clickCount": 1})
        event("mousePressed", start)
        for at in way(start, end) if end else []:
            event("mouseMoved", at)
        event("mouseReleased", end or start)
        self.settle()

    def touch(self, *fingers: tuple[Spot, Spot]) -> None:
        """Each finger goes from one spot to another; one that stays taps."""
        def event(kind: str, spots: tuple[Spot, ...]) -> None:
            self.driver.execute_cdp_cmd("Input.dispatchTouchEvent", {
                "type": kind, "touchPoints": [{"x": x, "y": y, "id": k} for k, (x, y) in enumerate(spots)]})
        event("touchStart", tuple(start for start, _ in fingers))
        for spots in zip(*(way(*finger) for finger in fingers)):
            event("touchMove", spots)
        event("touchEnd", ())
        self.settle()

    def save(self, item: str) -> Path:
        shutil.rmtree(self.downloads, ignore_errors=True)
        self.downloads.mkdir()
        self.the("saveMenu").click()
        self.the(item).click()
        return wait_for(lambda: [file for file in self.downloads.glob("[!.]*")
                                 if file.suffix != ".crdownload" and file.stat().st_size > 0])[0]

    def picture(self) -> str:
        return self.driver.execute_script("return document.getElementById('drawing').toDataURL()")

    def faults(self) -> list[str]:
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]

    def requests(self) -> list[str]:
        events = (json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance"))
        return [event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent"]


def way(start: Spot, end: Spot, steps: int = 8) -> list[Spot]:
    return [(start[0] + (end[0] - start[0]) * k / steps, start[1] + (end[1] - start[1]) * k / steps)
            for k in range(1, steps + 1)]
