/** Puts the parts together, and shows the words around the figure. */
class Page implements Listener {
    private readonly crew: Crew;
    private readonly stage: Stage;
    private readonly toolbar: Toolbar;
    private readonly sliders: Sliders;
    private readonly equations: Equations;
    private readonly saving: Saving;
    private activity = Activity.Idle;
    private results: Results | null = null;

    constructor(kit: Kit, language: string, entries: string) {
        const crew = this.crew = new Crew(kit, entries, this);
        this.stage = new Stage(crew);
        this.toolbar = new Toolbar(crew, this.stage);
        this.sliders = new Sliders(crew);
        this.equations = new Equations(crew);
        this.saving = new Saving(crew, words => this.warn(words));

        const menu = byId<HTMLSelectElement>("language");
        menu.append(...catalogues().map(({ title, lang }) => new Option(title, lang)));
        menu.value = language;
        menu.onchange = async () => {
            crew.translate(await loadLanguage(menu.value));
            lastSeen.clear();
            label();
        };
        byId("stop").onclick = () => (this.activity === Activity.Stopped ? crew.resume() : crew.stop());
        for (const type of ["pointerdown", "keydown"])
            document.addEventListener(type, () => this.warn(""));
        // Nobody reads numbers at sixty frames a second, and laying out text is not free.
        setInterval(() => this.showResults(), 250);
    }

    show(frame: Reply): void {
        const { around } = frame.value as Frame;
        const { controls } = around;
        this.results = around.results;
        if (isNew("words", [controls.title, controls.caption, controls.citation, controls.paper])) {
            say("title", document.title = controls.title);
            say("caption", controls.caption);
            say("citation", controls.citation);
            document.documentElement.classList.toggle("dark", controls.isDark);
            document.documentElement.style.setProperty("--paper", controls.paper);
        }
        this.toolbar.follow(controls);
        this.sliders.follow(controls.sliders);
        this.equations.follow(controls);
        this.saving.follow(around);
        this.stage.show(frame);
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
                    : this.crew.isSlow ? tr("Stop computing") : "");
        if (!this.results || !isNew("results", this.results))
            return;
        say("score", this.results.score);
        say("notices", this.results.notices);
        byId("results").replaceChildren(...this.results.lines.map(line => make("li", {}, line)));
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
