// Compiled with `exactOptionalPropertyTypes`, never run.
import { fluent } from "fluent-extensions";

declare const options: { name: string; title?: string; note?: string | undefined };

fluent(options).$set({ title: "a", note: undefined });
// @ts-expect-error
fluent(options).$set({ title: undefined });
// @ts-expect-error
fluent(options).$set({ name: undefined });
