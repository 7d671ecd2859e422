/** The figure: it paints frames, and forwards the mouse, fingers and keys. */
class Stage {
    private readonly element = byId("figure");
    private readonly canvas = byId<HTMLCanvasElement>("drawing");
    /** One for each plot, so that each has a name and can take the focus. */
    private readonly covers: HTMLElement[] = [];
    private places: Place[] = [];
    private isSketching = false;
    private density = devicePixelRatio;
    private readonly pointers = new Map<number, Spot>();
    /** Where a finger came down, while the browser may yet take it for scrolling. */
    private doubtful: Spot | null = null;

    constructor(private readonly crew: Crew) {
        const figure = this.element;
        new ResizeObserver(() => this.sendSize()).observe(figure);
        figure.onpointerdown = event => this.press(event);
        figure.onpointermove = event => this.move(event);
        figure.onpointerup = figure.onpointercancel = event => this.release(event);
        figure.addEventListener("touchstart", event => this.claim(event), { passive: false });
        figure.addEventListener("wheel", event => this.wheel(event), { passive: false });
    }

    show(reply: Reply): void {
        const { places, tallness, controls } = (reply.value as Frame).around;
        paint(this.canvas, reply);
        // The window may have moved to another screen.
        if (this.density !== devicePixelRatio)
            this.sendSize();
        this.places = places;
        this.isSketching = controls.isSketching;
        if (isNew("tallness", tallness))
            this.element.style.setProperty("--tallness", String(tallness));
        if (isNew("places", places.map(place => ({ ...place, grips: null }))))
            this.placeCovers();
        this.element.dispatchEvent(new Event("painted"));
    }

    /** Of the plot at `index`, or else of the plane. */
    zoom(factor: number, index = this.places.findIndex(place => place.handling === Handling.Plane)): void {
        const place = this.places[Math.max(index, 0)];
        if (place) {
            const [x, y] = [place.left + place.width / 2, place.top + place.height / 2];
            this.crew.send(["zoom", "", x, y, x, y, factor]);
        }
    }

    private sendSize(): void {
        this.density = devicePixelRatio;
        this.crew.send(["size", "", this.element.clientWidth, this.element.clientHeight, this.density]);
    }

    private placeCovers(): void {
        for (const cover of this.covers.splice(this.places.length))
            cover.remove();
        this.places.forEach(({ title, left, top, width, height, handling }, index) => {
            const cover = this.covers[index] ??= this.element.appendChild(make("div", {
                className: "plot", tabIndex: 0, onkeydown: event => this.key(event, index),
            }));
            cover.setAttribute("role", handling === Handling.None ? "img" : "application");
            cover.setAttribute("aria-label", title);
            cover.setAttribute("aria-describedby", "keys");
            cover.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px;` +
                `cursor:${["auto", "crosshair", "grab", "ew-resize", "ew-resize", "crosshair"][handling]}`;
        });
    }

    private spotOf(event: { clientX: number; clientY: number }): Spot {
        const { left, top } = this.element.getBoundingClientRect();
        return { x: event.clientX - left, y: event.clientY - top };
    }

    private isNearGrip({ x, y }: Spot, reach: number): boolean {
        return this.places.some(place => place.grips.some(grip => Math.hypot(grip.x - x, grip.y - y) < reach));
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
        this.crew.send(this.pointers.size > 1 ? ["cancel", ""] : [
            "press", "", spot.x, spot.y, flag(event.pointerType === "touch"), flag(event.shiftKey),
            flag(event.ctrlKey || event.metaKey),
        ]);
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
            return this.crew.send(["move", "", spot.x, spot.y]);
        // The middle between two fingers keeps to its place in the plane.
        const gap = (from: Spot): number => Math.max(10, Math.hypot(from.x - other.x, from.y - other.y));
        this.crew.send(["zoom", "", (before.x + other.x) / 2, (before.y + other.y) / 2,
                        (spot.x + other.x) / 2, (spot.y + other.y) / 2, gap(before) / gap(spot)]);
    }

    private release(event: PointerEvent): void {
        const { x, y } = this.spotOf(event);
        this.doubtful = null;
        if (this.pointers.delete(event.pointerId))
            this.crew.send(event.type === "pointerup" ? ["release", "", x, y] : ["cancel", ""]);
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
            this.crew.send(["zoom", "", x, y, x, y, 0.82 ** -notches]);
    }

    private key(event: KeyboardEvent, index: number): void {
        const push = (right: number, up: number): void =>
            this.crew.send(["push", "", index, right, up, flag(event.shiftKey)]);
        const keys: Record<string, () => void> = {
            ArrowLeft: () => push(-1, 0),
            ArrowRight: () => push(1, 0),
            ArrowUp: () => push(0, 1),
            ArrowDown: () => push(0, -1),
            Enter: () => this.crew.send(["launch", "", index]),
            Delete: () => this.crew.send(["delete", ""]),
            Backspace: () => this.crew.send(["delete", ""]),
            ".": () => this.crew.send(["nextOrbit", ""]),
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
