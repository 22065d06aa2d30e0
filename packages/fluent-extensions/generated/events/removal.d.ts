import type { Untyped } from "../dialect.js";
export type Handler = (...args: Untyped[]) => unknown;
export type Remove = () => void;
/** Subscribes a listener. It gives nothing back if the library has no way to unsubscribe it. */
export type Listen = (listener: Handler) => Remove | undefined;
/** A library's calls: `owner[method](...before, listener, ...after)`, and one of `removers` with the same start. */
export interface Channel {
    readonly owner: Untyped;
    readonly method: string;
    readonly removers: readonly string[];
    readonly before: readonly unknown[];
    readonly after: readonly unknown[];
    /** Whether the remover needs `after` too, as `removeEventListener` does. */
    readonly repeatsOptions?: boolean;
}
export declare const hasRemover: ({ owner, removers }: Channel) => boolean;
/** Subscribes through the channel's method, or through another that takes the same arguments. */
export declare const listenTo: (channel: Channel, method?: string) => Listen;
