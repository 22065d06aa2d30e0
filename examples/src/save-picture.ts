// `npm run example`
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { withPicture } from "./with-picture.js";

await withPicture((page) => page.screenshot({ path: join(workspaceRoot, "docs/example.png") }));
console.log("Wrote docs/example.png");
