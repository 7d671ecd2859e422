/** Gives the student files, which are made in the page. */
class Saving {
    private stem = "ecophase";

    constructor(private readonly crew: Crew, private readonly warn: (words: string) => void) {}

    follow({ controls, results }: Frame["around"]): void {
        this.stem = controls.fileName;
        if (!isNew("tables", results.tables))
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
            ...results.tables.map(({ title, fileName }) => item(fileName, `${title} (CSV)`, async () =>
                this.offer(fileName, String((await this.finished(["table", fileName])).value), "text/csv"))));
    }

    private async finished(action: Action): Promise<Reply> {
        await this.crew.settled();
        const reply = await this.crew.ask(action);
        if (isRefusal(reply))
            throw new Error(String(reply.value));
        return reply;
    }

    private async work(): Promise<string> {
        return String((await this.crew.ask(["document", ""])).value);
    }

    private async saveWork(): Promise<void> {
        this.offer(`${this.stem}.ecophase`, await this.work(), "application/octet-stream");
    }

    private async savePng(): Promise<void> {
        const width = 1600;
        const reply = await this.finished(["picture", ""]);
        const canvas = make("canvas");
        paint(canvas, reply, width / (reply.value as Picture).width);
        canvas.toBlob(png => png && this.offer(`${this.stem}.png`, png, "image/png"));
    }

    private async saveSvg(): Promise<void> {
        const bytes = new TextEncoder().encode(await this.work());
        const base64 = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
        this.offer(`${this.stem}.svg`, String((await this.finished(["svg", base64])).value), "image/svg+xml");
    }

    private offer(name: string, contents: BlobPart, type: string): void {
        const href = URL.createObjectURL(new Blob([contents], { type }));
        make("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
}
