import { workspaceRoot } from "@autofluent/testing/scratch";
import { afterAll, beforeAll, test } from "vitest";
import { createScenes } from "../src/rehearsal/scenes.js";
import { type Stage, setStage } from "../src/rehearsal/stage.js";

let stage: Stage | undefined;

// The packages' own tests are running beside this one.
beforeAll(async () => void (stage = await setStage({ cwd: workspaceRoot, env: process.env }, false)));
afterAll(() => stage?.[Symbol.asyncDispose]());

test.each(createScenes())("%s", async (_, play) => play(stage as Stage));
