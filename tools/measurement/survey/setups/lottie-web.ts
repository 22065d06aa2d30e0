import lottie from "lottie-web";
import { fluent } from "./generated/index.js";

fluent(lottie.loadAnimation({ container: document.body, path: "/wave.json" }))
  .loop(false)
  .doSetSpeed(2)
  .whenComplete(() => console.log("done"))
  .doPlay();
