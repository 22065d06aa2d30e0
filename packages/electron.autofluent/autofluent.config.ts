import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

export default defineConfig({
  input: "electron",
  out: "generated",
  // Each kind of process has only some of the classes, and none exports those such as `WebContents`.
  extend: { compiledOnly: true },
  containers: [{ add: "addChildView", remove: "removeChildView", children: "children" }],
  // What Electron's own tutorials write on nested objects.
  flatten: [
    ...of("BrowserWindow.webContents", "send openDevTools setWindowOpenHandler"),
    ...of("BrowserWindow.webContents", "did-finish-load will-navigate before-input-event context-menu"),
    ...of("BaseWindow.contentView", "addChildView removeChildView"),
    ...of("App.commandLine", "appendSwitch"),
  ],
  optIn: [
    // They answer whether the system agreed, which programs seldom ask.
    "App.setAsDefaultProtocolClient",
    "App.setBadgeCount",
    "GlobalShortcut.register",
  ],
  // It is declared `void`, but returns the pixels.
  deprecate: [
    { member: "NativeImage.getBitmap", reason: "This step drops the bitmap. Call `toBitmap` on the image instead." },
  ],
  // Electron 43 lacks these, which the handlers of `app` and of a session are given.
  fallbackTypes: ["*AppShimHost", "*SessionSelectWebauthnAuthenticatorEventParams"],
  exclude: [
    // The entries for each kind of process declare all types again. Their objects get the chains of the originals.
    ...["Common", "Main", "Renderer", "Utility"].map((process) => `Electron.${process}.*`),
    // They return a new image, and leave this one as it was.
    ...of("NativeImage", "crop resize"),
    // Its options have a type that TypeScript 5.9's DOM library lacks, where they would be `any`.
    "WebviewTag.showPopover",
  ],
});
