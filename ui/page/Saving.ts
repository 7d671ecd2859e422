const exportSize = { width: 1600, height: 1200 };

/** Gives the student files, which are made in the page. */
class Saving {
    private stem = "ecophase";

    constructor(private readonly workers: WorkerPool, private readonly warn: (words: string) => void) {}

    follow({ fileName: stem, tables }: Protocol.Screen): void {
        this.stem = stem;
        if (!isNew("tables", tables))
            return;
        const item = (id: string, title: string, save: () => Promise<void>): HTMLElement => make("button", {
            id,
            onclick: () => void save().catch((error: Error) => this.warn(error.message)),
        }, title);
        byId("saveItems").replaceChildren(
            item("saveWork", tr("My work, for the desktop program"), () => this.saveWork()),
            item("savePng", "PNG", () => this.savePng()),
            item("saveSvg", "SVG", () => this.saveSvg()),
            make("hr"),
            ...tables.map(({ title, fileName }) => item(fileName, `${title} (CSV)`, async () =>
                this.offer(fileName, (await this.finished({ verb: "GetTable", fileName })).text, "text/csv"))));
    }

    private async finished(action: Action): Promise<Reply> {
        await this.workers.settled();
        return accepted(await this.workers.ask(action));
    }

    private async work(): Promise<string> {
        return accepted(await this.workers.ask({ verb: "GetDocument" })).text;
    }

    private async saveWork(): Promise<void> {
        this.offer(`${this.stem}.ecophase`, await this.work(), "application/octet-stream");
    }

    private async savePng(): Promise<void> {
        const canvas = make("canvas");
        paint(canvas, await this.finished({ verb: "GetPicture", ...exportSize }), exportSize);
        canvas.toBlob(png => png && this.offer(`${this.stem}.png`, png, "image/png"));
    }

    private async saveSvg(): Promise<void> {
        const bytes = new TextEncoder().encode(await this.work());
        const document = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
        this.offer(`${this.stem}.svg`, (await this.finished({ verb: "GetSvg", ...exportSize, document })).text, "image/svg+xml");
    }

    private offer(name: string, contents: BlobPart, type: string): void {
        const href = URL.createObjectURL(new Blob([contents], { type }));
        make("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
}
