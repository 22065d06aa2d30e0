import ora from "ora";
import { fluent } from "./generated/index.js";

fluent(ora()).text("Copying").color("cyan").doStart().doSucceed("Copied");
