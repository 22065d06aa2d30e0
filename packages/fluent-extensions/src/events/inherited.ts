// `once` and `signal` on an emitter that copies its listeners to each child that it makes, as a dynamic namespace of
// Socket.IO does. The events are raised on the children, so the subscription has to end there too.
import type { Untyped } from "../dialect.js";
import type { EventOptions } from "./options.js";
import type { Handler } from "./removal.js";

export const copiesListeners = (emitter: Untyped): boolean =>
  typeof emitter.createChild === "function" && emitter.children instanceof Set;

export function subscribeWithChildren(parent: Untyped, event: string, handler: Handler, options: EventOptions): void {
  const { once, signal } = options;
  if (signal?.aborted) return;
  // The mark is copied along with the handler. It tells our copies from a child's own subscription of that handler.
  const mark = (): unknown => once && end();
  function end(): void {
    signal?.removeEventListener("abort", end);
    for (const emitter of [parent, ...parent.children]) {
      if (emitter.listeners(event).includes(mark)) emitter.off(event, mark).off(event, handler);
    }
  }
  if (once || signal) parent.on(event, mark);
  parent.on(event, handler);
  signal?.addEventListener("abort", end);
}
