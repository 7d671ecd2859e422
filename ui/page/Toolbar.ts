/** The scenes, the buttons and the menus. */
class Toolbar {
    private controls: Controls | null = null;
    private playsTime = false;
    private isTickDue = false;
    private lastTick = 0;

    constructor(private readonly crew: Crew, stage: Stage) {
        const commands: Command[] = ["fill", "clear", "delete", "freeze", "again", "home", "reveal", "resetScene"];
        for (const command of commands)
            byId(command).onclick = () => crew.send([command, ""]);
        const scenes = byId<HTMLSelectElement>("scenes");
        const goTo = (index: number): void => crew.send(["scene", "", scenes.selectedIndex = index]);
        scenes.onchange = () => goTo(scenes.selectedIndex);
        byId("previous").onclick = () => goTo(Math.max(scenes.selectedIndex - 1, 0));
        byId("next").onclick = () => goTo(Math.min(scenes.selectedIndex + 1, scenes.length - 1));
        byId("predict").onclick = () => crew.send(["predict", "", flag(!this.controls?.isSketching)]);
        byId("play").onclick = () => this.play(!this.playsTime);
        byId("undo").onclick = () => crew.undo(-1);
        byId("zoomIn").onclick = () => stage.zoom(0.8);
        byId("zoomOut").onclick = () => stage.zoom(1.25);
        document.onkeydown = event => this.key(event);
        // A menu closes after a choice, or a click elsewhere.
        document.onclick = ({ target }) => {
            for (const menu of document.querySelectorAll<HTMLDetailsElement>("details.menu[open]"))
                menu.open = menu.contains(target as Node) && !(target instanceof HTMLButtonElement);
        };
    }

    follow(controls: Controls): void {
        this.controls = controls;
        this.tick();
        if (!isNew("toolbar", { ...controls, sliders: null }))
            return;
        const scenes = byId<HTMLSelectElement>("scenes");
        if (isNew("scenes", controls.scenes))
            scenes.replaceChildren(...controls.scenes.map(title => new Option(title)));
        scenes.selectedIndex = controls.scene;
        byId("sceneRow").hidden = controls.scenes.length === 0;
        byId("again").hidden = !controls.hasChance;
        byId("reveal").hidden = !controls.canReveal;
        byId("predict").setAttribute("aria-pressed", String(controls.isSketching));
        this.followSwitches("plot", controls.plots);
        this.followSwitches("layer", controls.layers);
        this.play(this.playsTime);
    }

    private followSwitches(verb: "plot" | "layer", switches: Switch[]): void {
        if (isNew(verb, switches.map(each => each.title)))
            byId(`${verb}s`).replaceChildren(...switches.map(({ name, title }) => {
                const box = make("input", { type: "checkbox", id: `${verb}-${name}` });
                box.onchange = () => this.crew.send([verb, name, flag(box.checked)]);
                return make("label", {}, box, title);
            }));
        for (const { name, isOn } of switches)
            byId<HTMLInputElement>(`${verb}-${name}`).checked = isOn;
    }

    private play(isOn: boolean): void {
        this.playsTime = isOn;
        say("play", isOn ? tr("Pause") : tr("Play"));
        this.tick();
    }

    /** Each frame asks for the next, so a slow computer is never asked for more than it can draw. */
    private tick(): void {
        if (this.isTickDue || !(this.playsTime || this.controls?.hasParticles))
            return;
        this.isTickDue = true;
        requestAnimationFrame(now => {
            this.crew.send(["tick", "", (now - this.lastTick) / 1000, flag(this.playsTime)]);
            this.lastTick = now;
            this.isTickDue = false;
        });
    }

    private key(event: KeyboardEvent): void {
        const menu = document.querySelector<HTMLDetailsElement>("details.menu[open]");
        if (event.key === "Escape" && menu) {
            menu.open = false;
            menu.querySelector("summary")?.focus();
        }
        const isTyping = (event.target as Element).matches("textarea, input[type=text]");
        if ((event.ctrlKey || event.metaKey) && !isTyping && (event.code === "KeyZ" || event.code === "KeyY")) {
            event.preventDefault();
            this.crew.undo(event.shiftKey || event.code === "KeyY" ? 1 : -1);
        }
    }
}
