/**
 * Shows the lesson's commands and listens for their keys. A command is a button where the page has
 * a place for its name or its group, and otherwise an item of the menu More.
 */
class Commands {
    private commands: Protocol.CommandState[] = [];

    constructor(private readonly workers: WorkerPool) {
        document.onkeydown = event => this.key(event);
        // A menu closes after a choice, or a click elsewhere.
        document.onclick = ({ target }) => {
            for (const menu of document.querySelectorAll<HTMLDetailsElement>("details.menu[open]"))
                menu.open = menu.contains(target as Node) && !(target instanceof HTMLButtonElement);
        };
    }

    follow(commands: Protocol.CommandState[]): void {
        if (commands.length === 0)
            return;
        this.commands = commands;
        if (isNew("commandNames", commands.map(({ name }) => name)))
            this.rebuild();
        commands.forEach(command => this.show(command));
    }

    private rebuild(): void {
        for (const place of document.querySelectorAll("[data-for]"))
            place.replaceChildren();
        for (const { name, group, isOn } of this.commands) {
            const placeFor = (key: string): Element | null => document.querySelector(`[data-for~="${key}"]`);
            const place = placeFor(name) ?? placeFor(group) ?? byId("moreItems");
            const onclick = (event: Event): void => {
                // A box shows the lesson's state, which the command may leave as it was.
                event.preventDefault();
                this.workers.send({ verb: "Run", command: name });
            };
            const isBox = isOn !== null && place.closest(".menu");
            place.append(isBox ? make("label", {}, make("input", { type: "checkbox", id: name, onclick }), make("span"))
                               : make("button", { id: name, onclick }));
        }
    }

    private show({ name, label, button, keys, isEnabled, isOn }: Protocol.CommandState): void {
        const element = byId<HTMLInputElement>(name);
        const symbol = element.parentElement?.dataset["symbol"];
        // A disabled button would drop the focus.
        element.setAttribute("aria-disabled", String(!isEnabled));
        if (element.type === "checkbox") {
            element.checked = Boolean(isOn);
            (element.nextSibling as Node).textContent = label;
            return;
        }
        element.textContent = symbol ?? (element.closest(".menu") ? label : button);
        const key = keys.find(isOurKey);
        element.title = key ? `${label} (${key})` : label;
        if (symbol)
            element.setAttribute("aria-label", label);
        if (isOn !== null)
            element.setAttribute("aria-pressed", String(isOn));
    }

    private key(event: KeyboardEvent): void {
        const menu = document.querySelector<HTMLDetailsElement>("details.menu[open]");
        if (event.key === "Escape" && menu) {
            menu.open = false;
            menu.querySelector("summary")?.focus();
        }
        const target = event.target as Element;
        const key = keyOf(event);
        const command = this.commands.find(({ keys }) => keys.includes(key));
        // Outside the figure, named keys such as Page Down belong to the browser.
        const isFree = event.key.length === 1 || byId("figure").contains(target);
        if (command && isOurKey(key) && isFree && !target.matches("textarea, [type=text]") && !event.altKey) {
            event.preventDefault();
            this.workers.send({ verb: "Run", command: command.name });
        }
    }
}

/** With Ctrl, all keys but those of the history are the browser's. */
function isOurKey(key: string): boolean {
    return /^(?!Ctrl)|\+[YZ]$/.test(key);
}

/** In Qt's spelling. On a keyboard without Latin letters, a letter is known by its place. */
function keyOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
    const names: Record<string, string> = { Delete: "Del", PageDown: "PgDown", PageUp: "PgUp" };
    const name = key.length > 1 ? names[key] ?? key : key > "~" ? code.replace("Key", "") : key.toUpperCase();
    return (ctrlKey || metaKey ? "Ctrl+" : "") + (shiftKey && name !== "." ? "Shift+" : "") + name;
}
