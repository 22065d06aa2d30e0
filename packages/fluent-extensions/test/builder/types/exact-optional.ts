import { builder, lazy } from "fluent-extensions/builder";

const aNote = builder<{ strict?: string; loose?: string | undefined }>();
aNote.strict("a").loose(undefined).$set({ loose: undefined }).$build();
// @ts-expect-error: the property may be absent, but not undefined
aNote.strict(undefined);
// @ts-expect-error: nor through a lazy value
aNote.strict(lazy(() => undefined));
// @ts-expect-error: nor through $set
aNote.$set({ strict: undefined });
