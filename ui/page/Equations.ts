/** The typeset equations, and their editor if the teacher allows it. */
class Equations {
    private readonly canvas = byId<HTMLCanvasElement>("equations");
    private readonly text = byId<HTMLTextAreaElement>("modelText");

    constructor(private readonly workers: WorkerPool) {
        byId("editor").hidden = !byId("ecophase-document").hasAttribute("data-editable");
        byId("apply").onclick = () => void this.change({ verb: "SetEquations", text: this.text.value });
        byId("resetModel").onclick = () => void this.change({ verb: "RevertEquations" });
        this.text.onkeydown = event => {
            if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
                byId("apply").click();
        };
        new ResizeObserver(() => {
            if (isNew("equationsWidth", this.canvas.clientWidth))
                this.typeset();
        }).observe(this.canvas);
    }

    follow({ model, paper }: Protocol.Screen): void {
        if (isNew("typeset", [model, paper]))
            this.typeset();
        if (!isNew("model", model))
            return;
        this.text.value = model;
        this.canvas.setAttribute("aria-label", model);
        say("modelFault", "");
    }

    private typeset(): void {
        const width = this.canvas.clientWidth;
        if (width > 0)
            this.workers.ask({ verb: "Typeset", width }).then(reply => paint(this.canvas, reply), () => {});
    }

    private async change(action: Action): Promise<void> {
        const reply = await this.workers.ask(action).catch(() => null);
        if (reply)
            say("modelFault", reply.refusal ?? "");
        if (reply?.refusal === null) {
            lastSeen.delete("model");
            this.workers.send({ verb: "Cancel" });
        }
    }
}
