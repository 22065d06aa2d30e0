import { editor } from "monaco-editor";
import { fluent } from "./generated/index.js";

fluent(editor.create(document.body))
  .doSetValue("select 1")
  .doUpdateOptions({ fontSize: 14 })
  .whenDidChangeModelContent((event) => console.log(event.changes.length))
  .doFocus();
