/** A row for each slider. Those that the scene is about come first, and the rest can be folded away. */
class Sliders {
    private rows: { range: HTMLInputElement; field: HTMLInputElement }[] = [];

    constructor(private readonly workers: WorkerPool) {}

    follow(sliders: Protocol.Slider[]): void {
        if (isNew("sliders", sliders.map(({ symbol, meaning, isLeading }) => [symbol, meaning, isLeading])))
            this.rebuild(sliders);
        sliders.forEach(({ text: value, position }, index) => {
            const row = this.rows[index];
            // A late frame must not pull the handle from under a finger, or wipe what is being typed.
            if (!row || this.workers.isBehind || row.field.dataset["isTyped"])
                return;
            if (row.range.valueAsNumber !== position)
                row.range.valueAsNumber = position;
            if (row.field.value !== value) {
                row.field.value = value;
                row.range.setAttribute("aria-valuetext", value);
            }
        });
    }

    private rebuild(sliders: Protocol.Slider[]): void {
        for (const id of ["leadingSliders", "otherSliders"])
            byId(id).replaceChildren();
        byId("moreSliders").hidden = sliders.every(slider => slider.isLeading);
        this.rows = sliders.map(({ symbol, meaning, isLeading }, index) => {
            const range = named(make("input", { type: "range", max: String(Protocol.Limit.lastPosition) }), `${symbol} ${meaning}`.trim());
            const field = named(make("input", { type: "text", spellcheck: false, autocapitalize: "off" }),
                                tr("Value of %1").replace("%1", () => symbol));
            const slide = (): void => this.workers.send({ verb: "Slide", slider: index, position: range.valueAsNumber });
            range.oninput = slide;
            range.onkeydown = event => {
                const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
                if (way && !event.shiftKey) {
                    event.preventDefault();
                    range.valueAsNumber += way * Protocol.Limit.lastPosition / 100;
                    slide();
                }
            };
            field.oninput = () => (field.dataset["isTyped"] = "yes");
            field.onblur = () => delete field.dataset["isTyped"];
            field.onchange = () => {
                delete field.dataset["isTyped"];
                this.workers.send({ verb: "Enter", slider: index, text: field.value, hasDecimalComma: (0.5).toLocaleString().includes(",") });
            };
            byId(isLeading ? "leadingSliders" : "otherSliders").append(make(
                "div", { className: "slider" }, make("var", {}, symbol), make("span", { title: meaning }, meaning), field, range));
            return { range, field };
        });
    }
}
