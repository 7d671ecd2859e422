"""frames.py DOCUMENT COUNT: prints the milliseconds from each move of the first slider to its frame.

The first line stops the clock when the canvas has its orders, and the second when it has its pixels.
"""

import sys

from browser import Browser

# Reading a pixel makes Chromium finish painting, which it would otherwise put off.
DRAG = """
    const [count, done] = arguments;
    const slider = document.querySelector("input[type=range]");
    const figure = document.getElementById("figure");
    const pen = document.getElementById("drawing").getContext("2d");
    const home = slider.valueAsNumber;
    (async () => {
        const ordered = [], whole = [];
        for (let k = 0; k < count; ++k) {
            await new Promise(requestAnimationFrame);
            await new Promise(next => setTimeout(next));
            const painted = new Promise(next => figure.addEventListener("painted", next, { once: true }));
            const start = performance.now();
            slider.valueAsNumber = home + 6 * (5 + Math.abs(k % 40 - 20));
            slider.dispatchEvent(new Event("input"));
            await painted;
            ordered.push(performance.now() - start);
            pen.getImageData(0, 0, 1, 1);
            whole.push(performance.now() - start);
        }
        done([ordered, whole]);
    })();"""


def main(document: str, count: str) -> None:
    page = Browser()
    try:
        lesson = page.export(document)
        size = (1580, 1000)
        for _ in range(2):  # The figure gets the size that it has in the native benchmark.
            page.open(lesson, size)
            figure = page.the("figure").size
            size = (size[0] + 1200 - figure["width"], size[1] + 900 - figure["height"])
        for times in page.driver.execute_async_script(DRAG, int(count)):
            print(*times)
    finally:
        page.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
