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
class Crew {
    private leader: Runner;
    private helper: Runner | null = null;
    /** The leader's errand that the helper was given. */
    private given = { errand: 0, isDone: false };
    private frame: Frame | null = null;
    private readonly mementos = new Mementos();
    private queue: Action[] = [];
    private readonly chores: (() => Promise<void>)[] = [];
    private size: Action = ["size", "", 800, 600, 1];
    private restTimer = 0;
    private actionCount = 0;
    private hasActed = false;
    private isPumping = false;
    private isPressed = false;
    private isStopped = false;
    private onSettled: (() => void)[] = [];

    constructor(private readonly kit: Kit, private translations: string, private readonly listener: Listener) {
        this.leader = new Runner(kit, translations);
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
        const [verb] = action;
        const last = this.queue[this.queue.length - 1];
        if (last?.[0] === verb && (verb === "size" || (verb === "slide" && last[2] === action[2]) ||
                                   (verb === "move" && !this.frame?.around.controls.isSketching)))
            this.queue.pop();
        if (verb === "size")
            this.size = action;
        else
            this.hasActed = true;
        if (verb === "press" || verb === "release" || verb === "cancel")
            this.isPressed = verb === "press";
        if (verb !== "tick") {
            this.resume();
            this.restSoon();
        }
        ++this.actionCount;
        this.queue.push(action);
        void this.pump();
    }

    /** For an action whose reply matters. */
    ask(action: Action): Promise<Reply> {
        return new Promise((resolve, reject) => this.addChore(async () => {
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

    undo(way: -1 | 1): void {
        this.addChore(async () => {
            await this.checkpoint();
            const memento = this.mementos.move(way);
            if (memento !== undefined)
                this.send(["restore", memento]);
        });
    }

    translate(translations: string): void {
        this.translations = translations;
        this.dropHelper();
        this.send(["translate", translations]);
    }

    /** Drops whichever worker is computing. */
    stop(): void {
        this.dropHelper();
        if (this.leader.busyTime > longWait)
            return this.leader.drop();
        this.isStopped = true;
        this.queue.push(["pause", "", 1]);
        void this.pump();
    }

    resume(): void {
        if (!this.isStopped)
            return;
        this.isStopped = false;
        this.send(["pause", "", 0]);
    }

    private addChore(chore: () => Promise<void>): void {
        this.chores.push(chore);
        void this.pump();
    }

    private async pump(): Promise<void> {
        if (this.isPumping)
            return;
        this.isPumping = true;
        this.report();
        while (this.queue.length + this.chores.length > 0) {
            try {
                if (this.queue.length > 0)
                    await this.draw(this.queue.splice(0));
                await this.chores.shift()?.();
            } catch (error) {
                await this.recover(error as Error);
            }
        }
        this.isPumping = false;
        this.report();
    }

    private async draw(actions: Action[]): Promise<void> {
        const replies = await this.leader.run([...actions, ["draw", ""]]);
        for (const refusal of replies.filter(isRefusal))
            this.listener.warn(String(refusal.value));
        const frame = replies[actions.length] as Reply;
        if (isRefusal(frame))
            return;
        this.frame = frame.value as Frame;
        this.listener.show(frame);
        this.report();
        if (this.mementos.current === undefined) {
            await this.checkpoint();
            this.rehearse(rehearsals.most, performance.now() + rehearsals.milliseconds);
        }
    }

    /**
     * A browser optimizes code only once it has run for a while, which would make the first drag
     * jerky. So the opening frame is made over and over, unseen, until the student acts.
     */
    private rehearse(rounds: number, until: number): void {
        this.addChore(async () => {
            if (rounds === 0 || this.hasActed || performance.now() > until)
                return;
            await this.leader.run([["rehearse", ""]]);
            this.rehearse(rounds - 1, until);
        });
    }

    /** A new leader goes on from the last memento. */
    private async recover(error: Error): Promise<void> {
        const memento = this.mementos.current;
        this.listener.warn(error.message ? `${tr("The last change could not be computed.")} (${error.message})`
                                         : tr("Stopped before it was complete."));
        this.dropHelper();
        this.leader.drop();
        this.leader = new Runner(this.kit, this.translations);
        this.queue = [];
        this.isPressed = false;
        if (memento !== undefined)
            await this.draw([this.size, ["restore", memento]]).catch(() => {
                this.leader = new Runner(this.kit, this.translations);
            });
        this.isStopped = Boolean(this.frame?.around.errand);
    }

    private async checkpoint(): Promise<string> {
        const [reply] = await this.leader.run([["memento", ""]]);
        const { memento, isNewStep } = reply?.value as { memento: string; isNewStep: boolean };
        this.mementos.keep(memento, isNewStep);
        return memento;
    }

    /** While a slider moves, costly work would be out of date before it began. */
    private restSoon(): void {
        const pause = 90;
        clearTimeout(this.restTimer);
        this.restTimer = setTimeout(() => {
            this.restTimer = 0;
            this.addChore(() => this.rest());
        }, pause);
    }

    private async rest(): Promise<void> {
        const memento = await this.checkpoint();
        const errand = this.isStopped ? 0 : this.frame?.around.errand ?? 0;
        if (errand !== this.given.errand) {
            if (this.helper?.busyTime)
                this.dropHelper();
            this.given = { errand, isDone: false };
            if (errand !== 0)
                this.startHelper(memento);
        } else if (this.given.isDone && this.helper && !this.isPressed) {
            [this.leader, this.helper] = [this.helper, this.leader];
            this.given = { errand: 0, isDone: false };
            await this.draw([this.size, ["restore", memento]]);
            if (this.frame?.around.errand)
                this.restSoon();
        }
    }

    private startHelper(memento: string): void {
        const { given, actionCount } = this;
        // Its frames would lack what only the leader has finished.
        const showsProgress = !this.frame?.around.hasFinishedStudy;
        this.helper ??= new Runner(this.kit, this.translations);
        this.helper.onProgress = frame => {
            if (showsProgress && actionCount === this.actionCount)
                this.listener.show(frame);
        };
        this.helper.run([this.size, ["restore", memento], ["complete", ""]]).then(replies => {
            const refusal = replies.find(isRefusal);
            if (refusal)
                throw new Error(String(refusal.value));
            given.isDone = true;
            this.addChore(() => this.rest());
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
        this.given = { errand: 0, isDone: false };
    }

    private report(): void {
        const hasErrand = !this.isStopped && Boolean(this.frame?.around.errand);
        if (!hasErrand && !this.isBehind)
            this.onSettled.splice(0).forEach(resolve => resolve());
        this.listener.showActivity(hasErrand || this.isPumping || this.restTimer !== 0 ? Activity.Busy
                                   : this.isStopped ? Activity.Stopped : Activity.Idle);
    }
}
