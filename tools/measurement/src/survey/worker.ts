// The process that surveys the libraries which `limits.ts` sends it.
import type { Library } from "./libraries.js";
import { prepareProject } from "./project.js";
import { failure } from "./result.js";
import { surveyLibrary } from "./survey-library.js";

export interface Job {
  readonly library: Library;
  /** The folder of all the projects. */
  readonly root: string;
  readonly setup: string;
}

// A parent that is killed has no chance to end this process.
process.on("disconnect", () => process.exit(1));

process.on("message", ({ library, root, setup }: Job) => {
  void prepareProject(library, root)
    .then((project) => surveyLibrary(project, library, setup))
    .catch((error: unknown) => failure(error instanceof Error ? error.message : String(error)))
    .then((result) => process.send?.(result));
});
