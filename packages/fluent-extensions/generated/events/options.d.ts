/** The part of an `AbortSignal` that is used, so that the types need neither the DOM's nor Node's. */
export interface Signal {
    readonly aborted: boolean;
    addEventListener(type: "abort", listener: () => void): void;
    removeEventListener(type: "abort", listener: () => void): void;
}
/** Options that every `whenX` step takes, whatever the library's own way to subscribe. */
export interface EventOptions {
    /** Unsubscribe after the first event. */
    readonly once?: boolean | undefined;
    /** Unsubscribe when this signal aborts. Nothing is subscribed if it already has. */
    readonly signal?: Signal | undefined;
}
/** The options that are the library's own business, as trailing arguments. */
export declare function nativeOptions({ once: _once, signal: _signal, ...rest }: EventOptions): object[];
