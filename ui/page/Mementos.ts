/** The steps of undo. They live in the page, since a worker may be dropped. */
class Mementos {
    private steps: string[] = [];
    private place = -1;

    get current(): string | undefined {
        return this.steps[this.place];
    }

    keep(memento: string, isNewStep: boolean): void {
        const mostSteps = 200;
        if (isNewStep || this.place < 0) {
            this.steps = [...this.steps.slice(0, this.place + 1), memento].slice(-mostSteps);
            this.place = this.steps.length - 1;
        } else {
            this.steps[this.place] = memento;
        }
    }

    /** Back or forward by one. */
    move(way: -1 | 1): string | undefined {
        const memento = this.steps[this.place + way];
        if (memento !== undefined)
            this.place += way;
        return memento;
    }
}
