import { checkScenario } from "./checks.js";

checkScenario(new URL("scenario.ts", import.meta.url));
