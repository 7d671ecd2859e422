// Runs the WebAssembly module of app/player/Exports.cpp.

interface PlayerExports {
    memory: WebAssembly.Memory;
    __indirect_function_table: WebAssembly.Table;
    _initialize(): void;
    reserve(bytes: number): number;
    addField(): void;
    act(): void;
}

let player: PlayerExports;
let replies: RawReply[] = [];
let spare: ArrayBuffer | null = null;
const decoder = new TextDecoder();
const encoder = new TextEncoder();

function post(message: FromWorker, carried: RawReply[] = []): void {
    postMessage(message, { transfer: carried.flatMap(({ strokes, backdrop }) => [strokes.buffer, ...backdrop ? [backdrop.bytes] : []]) });
}

function textAt(address: number, bytes: number): string {
    return decoder.decode(new Uint8Array(player.memory.buffer, address, bytes));
}

// TypeScript 4.8 does not know this class.
const metrics: CanvasRenderingContext2D =
    new (Reflect.get(globalThis, "OffscreenCanvas"))(1, 1).getContext("2d");
const widths = new Map<string, number>();

function measure(address: number, bytes: number, size: number, face: number): number {
    const referenceSize = 100;
    const text = textAt(address, bytes);
    let width = widths.get(face + text);
    if (width === undefined) {
        if (widths.size > 4000)
            widths.clear();
        metrics.font = cssFont(referenceSize, face);
        width = metrics.measureText(text).width / referenceSize;
        widths.set(face + text, width);
    }
    return width * size;
}

function backdropAt(address: number, width: number, height: number): Reply["backdrop"] {
    const pixels = new Uint8Array(player.memory.buffer, address, 4 * width * height);
    const bytes = spare?.byteLength === pixels.length ? spare : new ArrayBuffer(pixels.length);
    spare = null;
    new Uint8Array(bytes).set(pixels);
    return { bytes, width, height };
}

function deliver(isProgress: number, json: number, bytes: number, strokes: number, count: number,
                 pixels: number, width: number, height: number): void {
    const reply: RawReply = {
        json: textAt(json, bytes),
        strokes: new Float32Array(player.memory.buffer, strokes, count).slice(),
        backdrop: pixels === 0 ? null : backdropAt(pixels, width, height),
    };
    if (isProgress)
        post({ progress: reply }, [reply]);
    else
        replies.push(reply);
}

const freePlaces: number[] = [];

/** Of a module from core/expression/WebCode.cpp. Without it the player interprets that formula. */
function install(address: number, bytes: number): number {
    const { memory, __indirect_function_table: table } = player;
    try {
        const code = new WebAssembly.Module(new Uint8Array(memory.buffer, address, bytes));
        const { run } = new WebAssembly.Instance(code, { player: { memory, table } }).exports;
        const place = freePlaces.pop() ?? table.grow(1);
        table.set(place, run);
        return place;
    } catch (error) {
        console.error(error);
        return 0;
    }
}

function uninstall(place: number): void {
    player.__indirect_function_table.set(place, null);
    freePlaces.push(place);
}

/** Of the system, the module needs a clock and an empty environment. It has no files. */
function systemCalls(program: WebAssembly.Module): WebAssembly.Imports {
    const notSupported = 58;
    const memory = (): DataView => new DataView(player.memory.buffer);
    const known: WebAssembly.ModuleImports = {
        measure,
        deliver,
        install,
        uninstall,
        clock_time_get(_clock: number, _precision: bigint, result: number): number {
            memory().setBigUint64(result, BigInt(Math.round(1e6 * performance.now())), true);
            return 0;
        },
        environ_sizes_get(count: number, bytes: number): number {
            for (const result of [count, bytes])
                memory().setUint32(result, 0, true);
            return 0;
        },
        environ_get: (): number => 0,
    };
    const imports: WebAssembly.Imports = {};
    for (const { module, name } of WebAssembly.Module.imports(program))
        (imports[module] ??= {})[name] = known[name] ?? ((): number => notSupported);
    return imports;
}

async function start(program: WebAssembly.Module): Promise<void> {
    const instance = await WebAssembly.instantiate(program, systemCalls(program));
    player = instance.exports as unknown as PlayerExports;
    player._initialize();
}

function run(actions: Action[], returned: ArrayBuffer | null): void {
    spare = returned ?? spare;
    replies = [];
    for (const action of actions) {
        for (const [name, value] of Object.entries(action)) {
            const field = encoder.encode(`${name}\n${value}`);
            const address = player.reserve(field.length);
            new Uint8Array(player.memory.buffer, address, field.length).set(field);
            player.addField();
        }
        player.act();
    }
    post({ replies }, replies);
}

let turn = Promise.resolve();
onmessage = ({ data }: MessageEvent<ToWorker>): void => {
    turn = turn.then(() => ("program" in data ? start(data.program) : run(data.actions, data.spare)))
               .catch(error => post({ crash: String(error) }));
};
