import { app, BrowserWindow } from "electron";
import { fluent } from "./generated/index.js";

fluent(app)
  .whenWindowAllClosed(() => app.quit())
  .whenReady(() => {
    fluent(new BrowserWindow())
      .title("Notes")
      .doSetSize(900, 600)
      .whenClosed(() => console.log("closed"));
  });
