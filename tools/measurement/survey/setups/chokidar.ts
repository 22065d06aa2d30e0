import { watch } from "chokidar";
import { fluent } from "./generated/index.js";

fluent(watch("src"))
  .doAdd("docs")
  .whenChange((path) => console.log(path.length))
  .whenReady(() => console.log("watching"));
