"""frames.py DOCUMENT: times the page from each move of the first slider to its painted frame.

It prints an empty line once the page is open. For each count of frames on standard input, it then
prints a line of milliseconds.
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
        const times = [];
        for (let k = 0; k < count; ++k) {
            await new Promise(requestAnimationFrame);
            await new Promise(next => setTimeout(next));
            const painted = new Promise(next => figure.addEventListener("painted", next, { once: true }));
            const start = performance.now();
            slider.valueAsNumber = home + 6 * (5 + Math.abs(k % 40 - 20));
            slider.dispatchEvent(new Event("input"));
            await painted;
            pen.getImageData(0, 0, 1, 1);
            times.push(performance.now() - start);
        }
        slider.valueAsNumber = home;
        done(times);
    })();"""


def main(document: str) -> None:
    page = Browser()
    try:
        lesson = page.export(document)
        size = (1580, 1000)
        for _ in range(2):  # The figure gets the size that it has in the native benchmark.
            page.open(lesson, size)
            figure = page.the("figure").size
            size = (size[0] + 1200 - figure["width"], size[1] + 900 - figure["height"])
        print(flush=True)
        for count in sys.stdin:
            times = page.driver.execute_async_script(DRAG, int(count))
            page.settle()
            print(*times, flush=True)
    finally:
        page.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
