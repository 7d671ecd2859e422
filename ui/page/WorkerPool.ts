interface Listener {
    show(frame: Reply): void;
    showActivity(activity: Activity): void;
    warn(words: string): void;
}

const enum Activity { Idle, Busy, Stopped }

/** Milliseconds after which the page offers to stop. */
const longWait = 700;
const rehearsals = { most: 80, milliseconds: 600 };

/**
 * Two workers. The leader holds the lesson, and answers each action with a quick frame. What is
 * costly goes to the helper, which is dropped if that work is no longer wanted. Results cannot
 * leave a worker, so a helper that finishes becomes the leader.
 */
class WorkerPool {
    private leader: PlayerWorker;
    private helper: PlayerWorker | null = null;
    /** The leader's job that the helper was given. */
    private given = { job: 0, isDone: false };
    private screen: Protocol.Screen | null = null;
    /** The lesson with its history, from which another worker can go on. */
    private memento: string | null = null;
    private queue: Action[] = [];
    private readonly tasks: (() => Promise<void>)[] = [];
    private size: Action = { verb: "Resize", width: 800, height: 600, density: 1 };
    private restTimer = 0;
    private actionCount = 0;
    private hasActed = false;
    private isPumping = false;
    /** Whether the leader holds a press. It must then stay the leader, to get the release. */
    private isPressed = false;
    private isStopped = false;
    private onSettled: (() => void)[] = [];

    constructor(private readonly kit: Kit, private translations: string, private readonly listener: Listener) {
        this.leader = new PlayerWorker(kit, translations);
    }

    get isBehind(): boolean {
        return this.queue.length > 0;
    }

    /** Whether a worker has been at one task for long. */
    get isSlow(): boolean {
        return Math.max(this.leader.busyTime, this.helper?.busyTime ?? 0) > longWait;
    }

    /** A frame follows. Of the moves that pile up meanwhile, only the newest is made. */
    send(action: Action): void {
        const { verb } = action;
        const last = this.queue[this.queue.length - 1];
        if (last?.verb === verb && (verb === "Resize" || (verb === "Move" && !this.screen?.isSketching) ||
                                    (last.verb === "Slide" && verb === "Slide" && last.slider === action.slider)))
            this.queue.pop();
        if (verb === "Resize")
            this.size = action;
        else
            this.hasActed = true;
        if (verb !== "Tick") {
            this.resume();
            this.restSoon();
        }
        ++this.actionCount;
        this.queue.push(action);
        void this.pump();
    }

    /** For an action whose reply matters. */
    ask(action: Action): Promise<Reply> {
        return new Promise((resolve, reject) => this.addTask(async () => {
            const [reply] = await this.leader.run([action]).catch(error => {
                reject(error);
                throw error;
            });
            resolve(reply as Reply);
        }));
    }

    /** Once nothing is left to compute. */
    settled(): Promise<void> {
        return new Promise(resolve => {
            this.onSettled.push(resolve);
            this.report();
        });
    }

    translate(translations: string): void {
        this.translations = translations;
        this.dropHelper();
        this.send({ verb: "Translate", entries: translations });
    }

    /** Drops whichever worker is computing. */
    stop(): void {
        this.dropHelper();
        if (this.leader.busyTime > longWait)
            return this.leader.drop();
        this.isStopped = true;
        this.queue.push({ verb: "Pause", isOn: true });
        void this.pump();
    }

    resume(): void {
        if (!this.isStopped)
            return;
        this.isStopped = false;
        this.send({ verb: "Pause", isOn: false });
    }

    private addTask(task: () => Promise<void>): void {
        this.tasks.push(task);
        void this.pump();
    }

    private async pump(): Promise<void> {
        if (this.isPumping)
            return;
        this.isPumping = true;
        this.report();
        while (this.queue.length + this.tasks.length > 0) {
            try {
                if (this.queue.length > 0)
                    await this.draw(this.queue.splice(0));
                await this.tasks.shift()?.();
            } catch (error) {
                await this.recover(error as Error);
            }
        }
        this.isPumping = false;
        this.report();
    }

    private async draw(actions: Action[]): Promise<void> {
        for (const { verb } of actions)
            if (verb === "Press" || verb === "Release" || verb === "Cancel")
                this.isPressed = verb === "Press";
        const replies = await this.leader.run([...actions, { verb: "Draw" }]);
        for (const { refusal } of replies)
            if (refusal !== null)
                this.listener.warn(refusal);
        const frame = replies[actions.length];
        if (!frame?.screen)
            return;
        this.screen = frame.screen;
        this.listener.show(frame);
        this.report();
        if (this.memento === null) {
            await this.checkpoint();
            this.rehearse(rehearsals.most, performance.now() + rehearsals.milliseconds);
        }
    }

    /**
     * A browser optimizes code only once it has run for a while, which would make the first drag
     * jerky. So the opening frame is made over and over, unseen, until the student acts.
     */
    private rehearse(rounds: number, until: number): void {
        this.addTask(async () => {
            if (rounds === 0 || this.hasActed || performance.now() > until)
                return;
            await this.leader.run([{ verb: "Rehearse" }]);
            this.rehearse(rounds - 1, until);
        });
    }

    /** A new leader goes on from the last memento. */
    private async recover(error: Error): Promise<void> {
        this.listener.warn(error.message ? `${tr("The last change could not be computed.")} (${error.message})`
                                         : tr("Stopped before it was complete."));
        this.dropHelper();
        this.leader.drop();
        const replace = (): PlayerWorker => this.leader = new PlayerWorker(this.kit, this.translations, this.memento);
        replace();
        this.queue = [];
        this.isPressed = false;
        if (this.memento !== null)
            await this.draw([this.size]).catch(replace);
        this.isStopped = Boolean(this.screen?.job);
    }

    private async checkpoint(): Promise<string> {
        const [reply] = await this.leader.run([{ verb: "GetMemento" }]);
        return this.memento = accepted(reply as Reply).text;
    }

    /** While a slider moves, costly work would be out of date before it began. */
    private restSoon(): void {
        const pause = 90;
        clearTimeout(this.restTimer);
        this.restTimer = setTimeout(() => {
            this.restTimer = 0;
            this.addTask(() => this.rest());
        }, pause);
    }

    private async rest(): Promise<void> {
        const memento = await this.checkpoint();
        const job = this.isStopped ? 0 : this.screen?.job ?? 0;
        if (job !== this.given.job) {
            if (this.helper?.busyTime)
                this.dropHelper();
            this.given = { job, isDone: false };
            if (job !== 0)
                this.startHelper(memento);
        } else if (this.given.isDone && this.helper && !this.isPressed) {
            [this.leader, this.helper] = [this.helper, this.leader];
            this.given = { job: 0, isDone: false };
            await this.draw([this.size, { verb: "Restore", memento }]);
            if (this.screen?.job)
                this.restSoon();
        }
    }

    private startHelper(memento: string): void {
        const { given, actionCount } = this;
        // Its frames would lack what only the leader has finished.
        const showsProgress = !this.screen?.hasFinishedStudy;
        this.helper ??= new PlayerWorker(this.kit, this.translations);
        this.helper.onProgress = frame => {
            if (showsProgress && actionCount === this.actionCount)
                this.listener.show(frame);
        };
        this.helper.run([this.size, { verb: "Restore", memento }, { verb: "Complete" }]).then(replies => {
            replies.forEach(accepted);
            given.isDone = true;
            this.addTask(() => this.rest());
        }).catch((error: Error) => {
            if (error.message) {
                this.listener.warn(`${tr("The last change could not be computed.")} (${error.message})`);
                this.stop();
            }
        });
    }

    private dropHelper(): void {
        this.helper?.drop();
        this.helper = null;
        this.given = { job: 0, isDone: false };
    }

    private report(): void {
        const hasJob = !this.isStopped && Boolean(this.screen?.job);
        if (!hasJob && !this.isBehind)
            this.onSettled.splice(0).forEach(resolve => resolve());
        this.listener.showActivity(hasJob || this.isPumping || this.restTimer !== 0 ? Activity.Busy
                                   : this.isStopped ? Activity.Stopped : Activity.Idle);
    }
}
