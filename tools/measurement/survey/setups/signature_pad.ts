import SignaturePad from "signature_pad";
import { fluent } from "./generated/index.js";

fluent(new SignaturePad(document.createElement("canvas")))
  .penColor("navy")
  .minWidth(1)
  .maxWidth(3)
  .doClear();
