import "babylonjs-gui.autofluent/extend";
import { type AdvancedDynamicTexture, Button, type Control, StackPanel, TextBlock } from "@babylonjs/gui";

declare const screen: AdvancedDynamicTexture;

export const button: Button = new Button("count")
  .withHeight("40px")
  .withBackground("green")
  .whenPointerEnter((control) => control.name, { once: true });
export const panel: Control = new StackPanel().$add(button, new TextBlock().withText("0")).$addTo(screen);

// @ts-expect-error: a background is a string.
button.withBackground(0x00ff00);
// @ts-expect-error: a text block holds no controls.
button.$addTo(new TextBlock());
