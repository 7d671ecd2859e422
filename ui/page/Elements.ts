// Words always enter the page as text, never as markup.

function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
    return document.getElementById(id) as Kind;
}

function make<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]> = {}, ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

function named<Kind extends HTMLElement>(element: Kind, name: string): Kind {
    element.setAttribute("aria-label", name);
    element.title = name;
    return element;
}

/** An element without words is hidden. */
function say(id: string, words: string): void {
    const element = byId(id);
    if (element.textContent !== words)
        element.textContent = words;
    element.hidden = words === "";
}

const lastSeen = new Map<string, string>();

/** Whether `value` differs from the last one under this key, so that the page must follow. */
function isNew(key: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    const differs = lastSeen.get(key) !== text;
    lastSeen.set(key, text);
    return differs;
}

/** The bytes that an element holds in Base64, compressed. */
async function unpack(element: Element, format: "gzip" | "deflate"): Promise<Response> {
    const letters = atob(element.textContent ?? "");
    const bytes = new Uint8Array(letters.length);
    for (let k = 0; k < bytes.length; ++k)
        bytes[k] = letters.charCodeAt(k);
    // TypeScript 4.8 does not know this class.
    const inflater: TransformStream = new (Reflect.get(globalThis, "DecompressionStream"))(format);
    return new Response(new Response(bytes).body?.pipeThrough(inflater));
}
