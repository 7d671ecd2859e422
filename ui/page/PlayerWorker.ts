/** What every worker starts from. */
interface Kit {
    script: string;
    program: WebAssembly.Module;
    lesson: string;
}

/** A worker with a player in it. It takes one batch of actions at a time. */
class PlayerWorker {
    onProgress: (frame: Reply) => void = () => {};
    private readonly worker: Worker;
    private waiting: { resolve(replies: Reply[]): void; reject(error: Error): void } | null = null;
    private since = 0;
    private opening: Action[];
    private spare: ArrayBuffer | null = null;

    constructor(kit: Kit, translations: string, memento: string | null = null) {
        this.opening = [{ verb: "Open", lesson: kit.lesson }, { verb: "Translate", entries: translations }];
        if (memento !== null)
            this.opening.push({ verb: "Restore", memento });
        this.worker = new Worker(kit.script);
        this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
            if ("progress" in data) {
                this.onProgress(parsed(data.progress));
            } else if ("crash" in data) {
                this.drop(data.crash);
            } else {
                this.waiting?.resolve(data.replies.map(parsed));
                this.waiting = null;
            }
        };
        this.worker.onerror = event => this.drop(event.message || "The worker did not start.");
        this.post({ program: kit.program });
    }

    /** Milliseconds spent on the present batch; 0 only if there is none. */
    get busyTime(): number {
        return this.waiting ? 1 + performance.now() - this.since : 0;
    }

    /** One reply for each action. It fails if the worker is dropped first. A backdrop lasts until the next run. */
    async run(actions: Action[]): Promise<Reply[]> {
        const opening = this.opening.splice(0);
        const replies = await new Promise<Reply[]>((resolve, reject) => {
            this.waiting = { resolve, reject };
            this.since = performance.now();
            const { spare } = this;
            this.post({ actions: [...opening, ...actions], spare }, spare ? [spare] : []);
        });
        this.spare = replies.find(reply => reply.backdrop)?.backdrop?.bytes ?? null;
        replies.splice(0, opening.length).forEach(accepted);
        return replies;
    }

    /** Ends the worker wherever it is. Without a cause, that was meant. */
    drop(cause = ""): void {
        this.worker.terminate();
        this.waiting?.reject(new Error(cause));
        this.waiting = null;
    }

    private post(message: ToWorker, carried: ArrayBuffer[] = []): void {
        this.worker.postMessage(message, carried);
    }
}

function parsed({ json, ...rest }: RawReply): Reply {
    return { ...rest, ...JSON.parse(json) };
}

/** Throws the player's reason if it has refused. */
function accepted(reply: Reply): Reply {
    if (reply.refusal !== null)
        throw new Error(reply.refusal);
    return reply;
}
