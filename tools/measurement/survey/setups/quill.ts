import Quill from "quill";
import { fluent } from "./generated/index.js";

fluent(new Quill("#editor"))
  .whenTextChange((delta) => console.log(delta.length()))
  .doEnable()
  .doFocus();
