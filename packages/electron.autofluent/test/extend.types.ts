import "electron.autofluent/extend";
import { BrowserWindow, WebContentsView } from "electron";

export const main: BrowserWindow = new BrowserWindow({ show: false })
  .withTitle("Notes")
  .doSetMinimumSize(400, 300)
  .whenReadyToShow(() => {}, { once: true });
new WebContentsView().doSetVisible(true).$addTo(main.contentView);

// @ts-expect-error: a title is a string.
main.withTitle(1);
