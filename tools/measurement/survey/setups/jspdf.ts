import { jsPDF } from "jspdf";
import { fluent } from "./generated/index.js";

fluent(new jsPDF())
  .doSetFontSize(18)
  .doText("Invoice", 20, 20)
  .doLine(20, 24, 190, 24)
  .doAddPage()
  .doSave("invoice.pdf");
