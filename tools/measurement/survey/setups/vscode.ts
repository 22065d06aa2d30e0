import { window } from "vscode";
import { fluent } from "./generated/index.js";

fluent(window.createStatusBarItem()).text("Ready").command("notes.open").doShow();
fluent(window.createQuickPick())
  .placeholder("Choose a note")
  .items([{ label: "Monday" }])
  .whenDidChangeSelection((items) => console.log(items[0]?.label))
  .doShow();
