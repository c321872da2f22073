import { GUTTER, imageRectangle, innerMarks, outerMarks, type MatrixMark, type MatrixScene } from './marks';

export function paint(context: CanvasRenderingContext2D, scene: MatrixScene): void {
  const { side, drawn } = scene;
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', imageSmoothingEnabled: false });
  context.save();
  context.beginPath();
  context.rect(GUTTER, GUTTER, side, side);
  context.clip();
  if (drawn) {
    const { x, y, width, height } = imageRectangle(scene, drawn.tiles.kept);
    context.drawImage(drawn.image, x, y, width, height);
  }
  for (const mark of innerMarks(scene)) paintMark(context, mark);
  context.restore();
  for (const mark of outerMarks(scene)) paintMark(context, mark);
}

function paintMark(context: CanvasRenderingContext2D, mark: MatrixMark): void {
  if (mark.text !== undefined) {
    context.save();
    context.translate(mark.x, mark.y);
    if (mark.isUpright) context.rotate(-Math.PI / 2);
    Object.assign(context, {
      font: `${mark.fontSize}px system-ui, sans-serif`,
      fillStyle: mark.fill,
    }).fillText(mark.text, 0, 0);
    return context.restore();
  }
  const { x, y, width, height, fill, stroke, lineWidth, opacity = 1 } = mark;
  context.globalAlpha = opacity;
  if (fill) Object.assign(context, { fillStyle: fill }).fillRect(x, y, width, height);
  if (stroke) Object.assign(context, { strokeStyle: stroke, lineWidth }).strokeRect(x, y, width, height);
  context.globalAlpha = 1;
}
