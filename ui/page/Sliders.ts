/** A row for each slider. Those that the scene is about come first, and the rest can be folded away. */
class Sliders {
    private rows: { range: HTMLInputElement; field: HTMLInputElement }[] = [];

    constructor(private readonly crew: Crew) {}

    follow(sliders: Slider[]): void {
        if (isNew("sliders", sliders.map(({ name, meaning, isLeading }) => [name, meaning, isLeading])))
            this.rebuild(sliders);
        sliders.forEach(({ value, position }, index) => {
            const row = this.rows[index];
            // A late frame must not pull the handle from under a finger, or wipe what is being typed.
            if (!row || this.crew.isBehind || row.field.dataset["isTyped"])
                return;
            if (row.range.valueAsNumber !== position)
                row.range.valueAsNumber = position;
            if (row.field.value !== value) {
                row.field.value = value;
                row.range.setAttribute("aria-valuetext", value);
            }
        });
    }

    private rebuild(sliders: Slider[]): void {
        for (const id of ["leadingSliders", "otherSliders"])
            byId(id).replaceChildren();
        byId("moreSliders").hidden = sliders.every(slider => slider.isLeading);
        this.rows = sliders.map(({ name, meaning, isLeading }, index) => {
            const range = named(make("input", { type: "range", max: String(sliderPositions) }), `${name} ${meaning}`.trim());
            const field = named(make("input", { type: "text", spellcheck: false, autocapitalize: "off" }),
                                tr("Value of %1").replace("%1", () => name));
            const slide = (): void => this.crew.send(["slide", "", index, range.valueAsNumber]);
            range.oninput = slide;
            range.onkeydown = event => {
                const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
                if (way && !event.shiftKey) {
                    event.preventDefault();
                    range.valueAsNumber += way * sliderPositions / 100;
                    slide();
                }
            };
            field.oninput = () => (field.dataset["isTyped"] = "yes");
            field.onblur = () => delete field.dataset["isTyped"];
            field.onchange = () => {
                delete field.dataset["isTyped"];
                this.crew.send(["value", field.value, index]);
            };
            byId(isLeading ? "leadingSliders" : "otherSliders").append(make(
                "div", { className: "slider" }, make("var", {}, name), make("span", { title: meaning }, meaning), field, range));
            return { range, field };
        });
    }
}
