/** The figure: it paints frames, and forwards the mouse, fingers and keys. */
class Stage {
    private readonly element = byId("figure");
    private readonly canvas = byId<HTMLCanvasElement>("drawing");
    /** One for each plot, so that each has a name and can take the focus. */
    private readonly covers: HTMLElement[] = [];
    private plots: Protocol.PlotArea[] = [];
    private isSketching = false;
    private density = devicePixelRatio;
    private readonly pointers = new Map<number, Protocol.Spot>();
    /** Where a finger came down, while the browser may yet take it for scrolling. */
    private doubtful: Protocol.Spot | null = null;

    constructor(private readonly workers: WorkerPool) {
        const figure = this.element;
        new ResizeObserver(() => this.sendSize()).observe(figure);
        figure.onpointerdown = event => this.press(event);
        figure.onpointermove = event => this.move(event);
        figure.onpointerup = figure.onpointercancel = event => this.release(event);
        figure.addEventListener("touchstart", event => this.claim(event), { passive: false });
        figure.addEventListener("wheel", event => this.wheel(event), { passive: false });
    }

    show(reply: Reply, { plots, tallness, isSketching }: Protocol.Screen): void {
        paint(this.canvas, reply);
        // The window may have moved to another screen.
        if (this.density !== devicePixelRatio)
            this.sendSize();
        this.plots = plots;
        this.isSketching = isSketching;
        if (isNew("tallness", tallness))
            this.element.style.setProperty("--tallness", String(tallness));
        if (isNew("plots", plots.map(plot => ({ ...plot, grips: null }))))
            this.placeCovers();
        this.element.dispatchEvent(new Event("painted"));
    }

    /** Of the plot at `index`, or else of the plane. */
    zoom(factor: number, index = this.plots.findIndex(plot => plot.isPlane)): void {
        const plot = this.plots[Math.max(index, 0)];
        if (plot) {
            const [x, y] = [plot.left + plot.width / 2, plot.top + plot.height / 2];
            this.workers.send({ verb: "Zoom", x, y, toX: x, toY: y, factor });
        }
    }

    private sendSize(): void {
        const { clientWidth: width, clientHeight: height } = this.element;
        this.workers.send({ verb: "Resize", width, height, density: this.density = devicePixelRatio });
    }

    private placeCovers(): void {
        for (const cover of this.covers.splice(this.plots.length))
            cover.remove();
        this.plots.forEach(({ title, left, top, width, height, cursor }, index) => {
            const cover = this.covers[index] ??= this.element.appendChild(make("div", {
                className: "plot", tabIndex: 0, onkeydown: event => this.key(event, index),
            }));
            cover.setAttribute("role", cursor ? "application" : "img");
            cover.setAttribute("aria-label", title);
            cover.setAttribute("aria-describedby", "keys");
            cover.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px;cursor:${cursor}`;
        });
    }

    private spotOf(event: { clientX: number; clientY: number }): Protocol.Spot {
        const { left, top } = this.element.getBoundingClientRect();
        return { x: event.clientX - left, y: event.clientY - top };
    }

    private isNearGrip({ x, y }: Protocol.Spot, reach: number): boolean {
        return this.plots.some(plot => plot.grips.some(grip => Math.hypot(grip.x - x, grip.y - y) < reach));
    }

    /** One finger scrolls the page, unless it holds a point or sketches. */
    private claim(event: TouchEvent): void {
        const [first, second] = event.touches;
        const isOurs = !first || second || this.isSketching || this.isNearGrip(this.spotOf(first), 24) ||
            getComputedStyle(this.element).touchAction === "none";
        this.doubtful = isOurs ? null : this.spotOf(first);
        if (isOurs && event.cancelable)
            event.preventDefault();
    }

    private press(event: PointerEvent): void {
        if (event.button !== 0)
            return;
        const spot = this.spotOf(event);
        this.pointers.set(event.pointerId, spot);
        this.element.setPointerCapture(event.pointerId);
        this.workers.send(this.pointers.size > 1 ? { verb: "Cancel" } : {
            verb: "Press", ...spot, isFinger: event.pointerType === "touch", shift: event.shiftKey,
            control: event.ctrlKey || event.metaKey,
        });
    }

    private move(event: PointerEvent): void {
        const spot = this.spotOf(event);
        const before = this.pointers.get(event.pointerId);
        if (!before) {
            this.element.classList.toggle("grips", !this.isSketching && this.isNearGrip(spot, 9));
            return;
        }
        if (this.doubtful && Math.abs(spot.x - this.doubtful.x) <= Math.abs(spot.y - this.doubtful.y) + 4)
            return;
        this.doubtful = null;
        this.pointers.set(event.pointerId, spot);
        const other = [...this.pointers.values()].find(each => each !== spot);
        if (!other)
            return this.workers.send({ verb: "Move", ...spot });
        // The middle between two fingers keeps to its place in the plane.
        const gap = (from: Protocol.Spot): number => Math.max(10, Math.hypot(from.x - other.x, from.y - other.y));
        this.workers.send({ verb: "Zoom", x: (before.x + other.x) / 2, y: (before.y + other.y) / 2,
                            toX: (spot.x + other.x) / 2, toY: (spot.y + other.y) / 2, factor: gap(before) / gap(spot) });
    }

    private release(event: PointerEvent): void {
        const { x, y } = this.spotOf(event);
        this.doubtful = null;
        if (this.pointers.delete(event.pointerId))
            this.workers.send(event.type === "pointerup" ? { verb: "Release", x, y } : { verb: "Cancel" });
    }

    private wheel(event: WheelEvent): void {
        // Someone who is scrolling past the figure has not asked to zoom.
        const scrolls = window !== top || document.documentElement.scrollHeight > innerHeight;
        if (scrolls && !event.ctrlKey && !this.element.contains(document.activeElement))
            return;
        event.preventDefault();
        const { x, y } = this.spotOf(event);
        const notches = event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 120 : 3);
        if (this.pointers.size === 0)
            this.workers.send({ verb: "Zoom", x, y, toX: x, toY: y, factor: 0.82 ** -notches });
    }

    private key(event: KeyboardEvent, index: number): void {
        const push = (right: number, up: number): void =>
            this.workers.send({ verb: "Push", plot: index, right, up, shift: event.shiftKey });
        const keys: Record<string, () => void> = {
            ArrowLeft: () => push(-1, 0),
            ArrowRight: () => push(1, 0),
            ArrowUp: () => push(0, 1),
            ArrowDown: () => push(0, -1),
            Enter: () => this.workers.send({ verb: "Launch", plot: index }),
            "+": () => this.zoom(0.8, index),
            "=": () => this.zoom(0.8, index),
            "-": () => this.zoom(1.25, index),
        };
        const act = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
        if (act) {
            event.preventDefault();
            act();
        }
    }
}
