// What passes between the page and ui/player. Places are in CSS pixels from the figure's corner.

type Flag = 0 | 1;

/** A verb, its text and its numbers. */
type Action =
    | [verb: "open" | "restore" | "translate" | "model" | "svg" | "table", text: string]
    | [verb: "draw" | "rehearse" | "complete" | "memento" | "document" | "picture" | "cancel" | Command, text: ""]
    | [verb: "size", text: "", width: number, height: number, density: number]
    | [verb: "equations", text: "", width: number]
    | [verb: "scene", text: "", index: number]
    | [verb: "slide", text: "", slider: number, position: number]
    | [verb: "value", text: string, slider: number]
    | [verb: "layer" | "plot", name: string, isOn: Flag]
    | [verb: "predict" | "pause", text: "", isOn: Flag]
    | [verb: "press", text: "", x: number, y: number, isFinger: Flag, shift: Flag, control: Flag]
    | [verb: "move" | "release", text: "", x: number, y: number]
    | [verb: "zoom", text: "", x: number, y: number, toX: number, toY: number, factor: number]
    | [verb: "push", text: "", place: number, right: number, up: number, shift: Flag]
    | [verb: "launch", text: "", place: number]
    | [verb: "tick", text: "", seconds: number, playsTime: Flag];

type Command =
    | "fill" | "clear" | "delete" | "nextOrbit" | "freeze" | "again" | "home" | "reveal"
    | "resetScene" | "resetModel";

const enum Delivery { Answer, Refusal, Progress }

interface Reply {
    kind: Delivery;
    value: unknown;
    strokes: Float32Array;
    /** What lies under the strokes of a frame, in the screen's pixels. */
    backdrop: { bytes: ArrayBuffer; width: number; height: number } | null;
}

/** Text passes between threads faster than objects do. */
type RawReply = Omit<Reply, "value"> & { json: string };

/** `spare` is an earlier backdrop's memory. Getting new memory takes longer than painting it. */
type ToWorker = { program: WebAssembly.Module } | { actions: Action[]; spare: ArrayBuffer | null };
type FromWorker = { replies: RawReply[] } | { progress: RawReply } | { crash: string };

interface Picture {
    width: number;
    height: number;
    words: string[];
}

interface Frame extends Picture {
    around: {
        controls: Controls;
        results: Results;
        places: Place[];
        /** The height that suits a phone, as a share of the width. */
        tallness: number;
        /** 0, or a number that stays while the same costly work is left. */
        errand: number;
        hasFinishedStudy: boolean;
    };
}

interface Controls {
    title: string;
    fileName: string;
    citation: string;
    isDark: boolean;
    paper: string;
    model: string;
    scenes: string[];
    scene: number;
    caption: string;
    sliders: Slider[];
    layers: Switch[];
    plots: Switch[];
    hasChance: boolean;
    hasParticles: boolean;
    isSketching: boolean;
    canReveal: boolean;
}

const sliderPositions = 1000;

interface Slider {
    name: string;
    meaning: string;
    value: string;
    position: number;
    isLeading: boolean;
}

interface Switch {
    name: string;
    title: string;
    isOn: boolean;
}

interface Results {
    notices: string;
    /** The distance from the data, if there are any. */
    score: string;
    lines: string[];
    tables: { title: string; fileName: string }[];
}

const enum Handling { None, Plane, Turn, Time, OneParameter, TwoParameters }

interface Spot {
    x: number;
    y: number;
}

interface Place {
    title: string;
    left: number;
    top: number;
    width: number;
    height: number;
    handling: Handling;
    grips: Spot[];
}

function flag(isOn: boolean): Flag {
    return isOn ? 1 : 0;
}

/** `face` is as `faceOf` in DisplayList.h gives it. */
function cssFont(size: number, face: number): string {
    const family = face & 4 ? '"Liberation Serif", "Times New Roman", serif'
                            : '"Liberation Sans", Arial, Helvetica, sans-serif';
    return `${face & 2 ? "italic " : ""}${face & 1 ? "bold " : ""}${size}px ${family}`;
}
