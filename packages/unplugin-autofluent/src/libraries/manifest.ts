// Reads `steps.json`, in which the generator says what each step of one output does.
import { readExtensions, readSteps, STAMP, type Step, VIAS } from "fluent-extensions/definitions";
import type { Dialect, SetterRoute } from "fluent-extensions/runtime";
import { z } from "zod";

const route = z.object({ via: z.enum(VIAS), member: z.string(), key: z.string() });

const step = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("assign"), property: z.string() }),
  z.object({ kind: z.literal("call"), method: z.string() }),
  z.object({ kind: z.literal("event"), routes: z.tuple([route], route) }),
  z.object({ kind: z.literal("set"), property: z.string() }),
]);

const setterRoute: z.ZodType<SetterRoute> = z.object({
  method: z.string(),
  marker: z.string(),
  otherwise: z.lazy(() => setterRoute).optional(),
});

const schema = z.object({
  generator: z.literal(STAMP.generator),
  format: z.literal(STAMP.format, `this version of the plugin reads format ${STAMP.format}`),
  // The rest of the dialect is the run time's business, and is handed to it as it is.
  dialect: z.looseObject({ setterRoute: setterRoute.optional() }),
  steps: z.record(z.string(), step),
  nestedSteps: z.record(z.string(), step.and(z.object({ path: z.array(z.string()) }))).optional(),
  extensions: z
    .record(z.string(), z.union([z.string(), step.and(z.object({ path: z.array(z.string()).optional() }))]))
    .optional(),
});

export interface Manifest {
  readonly dialect: Dialect;
  readonly steps: ReadonlyMap<string, Step>;
  /** The methods of the output's `extend.js`, if the file lists them. */
  readonly extensions?: ReadonlyMap<string, Step> | undefined;
}

export function parseManifest(text: string, file: string): Manifest {
  try {
    const stored = schema.parse(JSON.parse(text));
    return { dialect: stored.dialect, steps: readSteps(stored), extensions: readExtensions(stored) };
  } catch (cause) {
    const fault = cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause);
    throw new Error(`Cannot use ${file}. Generate it again, or update unplugin-autofluent.\n${fault}`, { cause });
  }
}
