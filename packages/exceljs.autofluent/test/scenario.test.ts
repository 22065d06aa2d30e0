import { checkScenario } from "./checks.js";
import * as scenario from "./scenario.js";

checkScenario(scenario);
