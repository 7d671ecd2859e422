/** Puts the parts together, and shows the words around the figure. */
class Page implements Listener {
    private readonly workers: WorkerPool;
    private readonly stage: Stage;
    private readonly commands: Commands;
    private readonly sliders: Sliders;
    private readonly equations: Equations;
    private readonly saving: Saving;
    private activity = Activity.Idle;
    private results: Protocol.Results | null = null;
    private isTickDue = false;
    private lastTick = 0;

    constructor(kit: Kit, language: string, entries: string) {
        const workers = this.workers = new WorkerPool(kit, entries, this);
        this.stage = new Stage(workers);
        this.commands = new Commands(workers);
        this.sliders = new Sliders(workers);
        this.equations = new Equations(workers);
        this.saving = new Saving(workers, words => this.warn(words));

        const menu = byId<HTMLSelectElement>("language");
        menu.append(...catalogues().map(({ title, lang }) => new Option(title, lang)));
        menu.value = language;
        menu.onchange = async () => {
            workers.translate(await loadLanguage(menu.value));
            lastSeen.clear();
            label();
        };
        const scenes = byId<HTMLSelectElement>("scenes");
        scenes.onchange = () => workers.send({ verb: "GoToScene", scene: scenes.selectedIndex });
        byId("zoomIn").onclick = () => this.stage.zoom(0.8);
        byId("zoomOut").onclick = () => this.stage.zoom(1.25);
        byId("stop").onclick = () => (this.activity === Activity.Stopped ? workers.resume() : workers.stop());
        for (const type of ["pointerdown", "keydown"])
            document.addEventListener(type, () => this.warn(""));
        // Nobody reads numbers at sixty frames a second, and laying out text is not free.
        setInterval(() => this.showResults(), 250);
    }

    show(frame: Reply): void {
        const { screen } = frame;
        if (!screen)
            return;
        this.results = screen.results;
        if (isNew("captions", screen.captions))
            this.showCaptions(screen.captions);
        if (isNew("paper", screen.paper)) {
            document.documentElement.classList.toggle("dark", screen.isDark);
            document.documentElement.style.setProperty("--paper", screen.paper);
        }
        this.commands.follow(screen.commands);
        this.sliders.follow(screen.sliders);
        this.equations.follow(screen);
        this.saving.follow(screen);
        this.stage.show(frame, screen);
        if (screen.isAnimated)
            this.tick();
    }

    showActivity(activity: Activity): void {
        if (activity === this.activity)
            return;
        this.activity = activity;
        if (activity !== Activity.Busy)
            this.showResults();
        byId("figure").setAttribute("aria-busy", String(activity === Activity.Busy));
    }

    warn(words: string): void {
        say("warning", words);
    }

    private showResults(): void {
        say("stop", this.activity === Activity.Stopped ? tr("Go on computing")
                    : this.workers.isSlow ? tr("Stop computing") : "");
        if (!this.results || !isNew("results", this.results))
            return;
        const { notices, equilibria, selectedEquilibrium, equilibriumDetails, ...rest } = this.results;
        const items = [
            ...equilibria.map((line, k) => (k === selectedEquilibrium ? `${line}\n${equilibriumDetails}` : line)),
            selectedEquilibrium < 0 ? equilibriumDetails : "", rest.estimates, rest.fitWarnings, rest.studies,
            `${rest.orbit}\n${rest.orbitDetails}`.trim(),
        ];
        say("score", rest.score);
        say("notices", notices);
        byId("results").replaceChildren(...items.filter(Boolean).map(item => make("li", {}, item)));
    }

    private showCaptions({ title, citation, scenes, scene, caption }: Protocol.Captions): void {
        say("title", document.title = title);
        say("caption", caption);
        say("citation", citation);
        const list = byId<HTMLSelectElement>("scenes");
        if (isNew("scenes", scenes))
            list.replaceChildren(...scenes.map(each => new Option(each)));
        list.selectedIndex = scene;
        byId("sceneRow").hidden = scenes.length === 0;
    }

    /** Each frame asks for the next, so a slow computer is never asked for more than it can draw. */
    private tick(): void {
        if (this.isTickDue)
            return;
        this.isTickDue = true;
        requestAnimationFrame(now => {
            this.workers.send({ verb: "Tick", seconds: (now - this.lastTick) / 1000 });
            this.lastTick = now;
            this.isTickDue = false;
        });
    }
}

async function openPage(): Promise<void> {
    const language = firstLanguage();
    const [entries, lesson, program] = await Promise.all([
        loadLanguage(language),
        unpack(byId("ecophase-document"), "deflate").then(bytes => bytes.text()),
        unpack(byId("program"), "gzip").then(async bytes => WebAssembly.compile(await bytes.arrayBuffer())),
    ]);
    const script = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }));
    label();
    byId<HTMLDetailsElement>("moreSliders").open = innerWidth >= 800;
    byId("page").hidden = false;
    new Page({ script, program, lesson }, language, entries);
}

openPage().catch(error => {
    byId("unable").append(make("p", {}, String(error)));
    byId("unable").hidden = false;
});
