import { parseArgs } from "node:util";
import { createScenes } from "../rehearsal/scenes.js";
import { setStage } from "../rehearsal/stage.js";
import { command } from "./command.js";

await command(async (shell) => {
  const { values } = parseArgs({ options: { "with-tests": { type: "boolean", default: false } } });
  await using stage = await setStage(shell, values["with-tests"]);
  console.log(`Rehearsing in ${stage.shell.cwd}, against ${stage.registry.url}`);
  for (const [title, play] of createScenes()) {
    await play(stage);
    console.log(`✓ ${title}`);
  }
  console.log(`Published ${stage.packages().length} packages to the local registry, which is now removed.`);
});
