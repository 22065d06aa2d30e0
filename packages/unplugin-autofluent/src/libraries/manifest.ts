// Reads `steps.json`, in which the generator says what each chain member of one output does.
import { z } from "zod";

const route = z.object({
  via: z.enum(["viaCallback", "viaEmitter", "viaListener", "viaObservable", "viaSubscribe", "viaTarget"]),
  member: z.string(),
  key: z.string(),
});

const step = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("assign"), property: z.string() }),
  z.object({ kind: z.literal("call"), method: z.string() }),
  z.object({ kind: z.literal("event"), routes: z.tuple([route], route) }),
  z.object({ kind: z.literal("set"), property: z.string() }),
]);

const schema = z.object({
  generator: z.literal("autofluent"),
  format: z.literal(1, "this version of the plugin reads format 1"),
  // The rest of the dialect is the run time's business, and is handed to it as it is.
  dialect: z.looseObject({ setterRoute: z.object({ method: z.string(), marker: z.string() }).optional() }),
  steps: z.record(z.string(), step).transform((steps) => new Map(Object.entries(steps))),
});

export type Route = z.infer<typeof route>;
export type Step = z.infer<typeof step>;
export type Manifest = Pick<z.infer<typeof schema>, "dialect" | "steps">;

export function parseManifest(text: string, file: string): Manifest {
  try {
    return schema.parse(JSON.parse(text));
  } catch (cause) {
    const fault = cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause);
    throw new Error(`Cannot use ${file}. Generate it again, or update unplugin-autofluent.\n${fault}`, { cause });
  }
}
