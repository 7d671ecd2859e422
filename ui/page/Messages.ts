// What passes between the page and its workers. `Protocol` is generated from ui/player/Protocol.h.

type Action = Protocol.Action;

interface Bytes {
    strokes: Float32Array;
    /** What lies under the strokes of a frame, in the screen's pixels. */
    backdrop: { bytes: ArrayBuffer; width: number; height: number } | null;
}

type Reply = Protocol.Reply & Bytes;
/** Text passes between threads faster than objects do. */
type RawReply = { json: string } & Bytes;

/** `spare` is an earlier backdrop's memory. Getting new memory takes longer than painting it. */
type ToWorker = { program: WebAssembly.Module } | { actions: Action[]; spare: ArrayBuffer | null };
type FromWorker = { replies: RawReply[] } | { progress: RawReply } | { crash: string };

/** `face` is as `faceOf` in DisplayList.h gives it. */
function cssFont(size: number, face: number): string {
    const family = face & 4 ? '"Liberation Serif", "Times New Roman", serif'
                            : '"Liberation Sans", Arial, Helvetica, sans-serif';
    return `${face & 2 ? "italic " : ""}${face & 1 ? "bold " : ""}${size}px ${family}`;
}
