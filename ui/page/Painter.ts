// Replays what ui/player/DisplayList.cpp has recorded.

const enum Step { Stroke, FillArea, FillFigures, Letter, Plate }

function cssColor(rgb: number): string {
    return "#" + rgb.toString(16).padStart(6, "0");
}

/** `pixels` is the size of the canvas. A backdrop brings its own. */
function paint(canvas: HTMLCanvasElement, { picture, strokes, backdrop }: Reply, pixels?: { width: number; height: number }): void {
    if (!picture)
        return;
    const { width, height } = backdrop ?? pixels ??
        { width: Math.round(picture.width * devicePixelRatio), height: Math.round(picture.height * devicePixelRatio) };
    if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.setTransform(width / picture.width, 0, 0, height / picture.height, 0, 0);
    if (backdrop)
        pen.putImageData(new ImageData(new Uint8ClampedArray(backdrop.bytes), width), 0, 0);
    else
        pen.clearRect(0, 0, picture.width, picture.height);
    pen.lineCap = pen.lineJoin = "round";

    let at = 0;
    let word = 0;
    // The browser parses these anew each time that they are set.
    let font = { size: 0, face: 0 };
    let color = -1;
    const next = (): number => strokes[at++] as number;
    const trace = (): void => {
        pen.beginPath();
        for (let paths = next(); paths > 0; --paths) {
            let points = next();
            if (points-- > 0)
                pen.moveTo(next(), next());
            while (points-- > 0)
                pen.lineTo(next(), next());
        }
    };
    const letter = (x: number, y: number, size: number, face: number, runsUp: number): void => {
        const text = picture.words[word++] ?? "";
        if (font.size !== size || font.face !== face)
            pen.font = cssFont(size, face);
        font = { size, face };
        if (!runsUp)
            return pen.fillText(text, x, y);
        pen.save();
        pen.translate(x, y);
        pen.rotate(-Math.PI / 2);
        pen.fillText(text, 0, 0);
        pen.restore();
    };
    const plate = (x: number, y: number, across: number, down: number, radius: number, rim: number): void => {
        pen.beginPath();
        // TypeScript 4.8 does not know this method.
        Reflect.get(pen, "roundRect").call(pen, x, y, across, down, radius);
        pen.fill();
        if (rim >= 0) {
            Object.assign(pen, { strokeStyle: cssColor(rim), lineWidth: 1 }).setLineDash([]);
            pen.stroke();
            color = -1;
        }
    };

    while (at < strokes.length) {
        const step: Step = next();
        const rgb = next();
        if (color !== rgb)
            pen.fillStyle = pen.strokeStyle = cssColor(color = rgb);
        pen.globalAlpha = next();
        if (step === Step.Stroke) {
            pen.lineWidth = next();
            pen.setLineDash(Array.from({ length: next() }, next));
            trace();
            pen.stroke();
        } else if (step === Step.Letter) {
            letter(next(), next(), next(), next(), next());
        } else if (step === Step.Plate) {
            plate(next(), next(), next(), next(), next(), next());
        } else {
            trace();
            pen.fill(step === Step.FillArea ? "evenodd" : "nonzero");
        }
    }
}
