/** The colours at the left, the middle and the right of a canvas. Call it in the task that rendered. */
export function pixelsOf(canvas: HTMLCanvasElement): number[][] {
  const { width, height } = canvas;
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("The browser has no 2D canvas");
  context.drawImage(canvas, 0, 0);
  return [1, 3, 5].map((sixths) =>
    Array.from(context.getImageData((width * sixths) / 6, height / 2, 1, 1).data).slice(0, 3),
  );
}
