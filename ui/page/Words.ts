// The page carries Qt's catalogues, and shares them with the player.

let translations = new Map<string, string>();

function tr(english: string): string {
    return translations.get(english) ?? english;
}

function catalogues(): HTMLScriptElement[] {
    return [...document.querySelectorAll<HTMLScriptElement>("script.catalogue")];
}

/** The teacher's, if that was not English; or else the first of the reader's that there is. */
function firstLanguage(): string {
    const offered = ["en", ...catalogues().map(catalogue => catalogue.lang)];
    const wanted = [byId("ecophase-document").lang, ...navigator.languages];
    return wanted.map(tag => tag.split("-")[0] ?? "").find(code => offered.includes(code)) ?? "en";
}

/** Returns the entries as `useTranslations` takes them. */
async function loadLanguage(code: string): Promise<string> {
    const catalogue = catalogues().find(each => each.lang === code);
    const xml = catalogue ? await (await unpack(catalogue, "deflate")).text() : "<TS/>";
    const contexts = new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("context");
    const textOf = (parent: Element, tag: string): string =>
        parent.getElementsByTagName(tag)[0]?.textContent ?? "";
    let entries = "";
    translations = new Map();
    for (const context of contexts) {
        const name = textOf(context, "name");
        for (const message of context.querySelectorAll("message")) {
            const english = textOf(message, "source");
            const translation = textOf(message, "translation") || english;
            entries += `${name}\x1f${english}\x1f${translation}\x1f`;
            if (name === "Program")
                translations.set(english, translation);
        }
    }
    document.documentElement.lang = code === "zh" ? "zh-Hans" : code;
    return entries;
}
