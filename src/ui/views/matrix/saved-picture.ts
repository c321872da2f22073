import { cssColour, type Rgb } from '../../plots/palette';
import { rampsOf, ticksOf, type Look } from './colours';
import { GUTTER, imageRectangle, innerMarks, outerMarks, type MatrixMark, type MatrixScene } from './marks';

/** The room for the colour bar, and the margin round it all. */
const [BAR_ROOM, PADDING] = [78, 8];

const short = (x: number): number => Number(x.toFixed(2));

function markToSvg(mark: MatrixMark): string {
  const [x, y] = [short(mark.x), short(mark.y)];
  if (mark.text !== undefined) {
    const turn = mark.isUpright ? ` transform="rotate(-90 ${x} ${y})"` : '';
    const text = mark.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<text x="${x}" y="${y}" dy="0.35em" text-anchor="middle" font-size="${short(mark.fontSize)}" fill="${mark.fill}"${turn}>${text}</text>`;
  }
  const { width, height, fill = 'none', stroke = 'none', lineWidth = 0, opacity = 1 } = mark;
  return `<path d="M${x} ${y}h${short(width)}v${short(height)}H${x}z" fill="${fill}" opacity="${opacity}" stroke="${stroke}" stroke-width="${lineWidth}"/>`;
}

function colourBar(
  { side, palette, fontSize }: MatrixScene,
  { range }: Look,
  ramps: (readonly Rgb[])[],
): string {
  const [left, top, height] = [GUTTER + side + 12, GUTTER + 5, side - 10];
  const bars = ramps.map((ramp, i) => {
    const stops = ramp.map(
      (colour, k) => `<stop offset="${k / (ramp.length - 1)}" stop-color="${cssColour(colour)}"/>`,
    );
    return `<linearGradient id="ramp${i}" x1="0" x2="0" y1="1" y2="0">${stops.join('')}</linearGradient>${markToSvg({ x: left + 12 * i, y: top, width: 10, height, fill: `url(#ramp${i})` })}`;
  });
  const ticks = ticksOf(range).map((power) => {
    const y = short(top + (height * (range[1] - power)) / (range[1] - range[0]));
    return `<text x="${left + 12 * ramps.length + 2}" y="${y}" dy="0.35em" font-size="${fontSize}" fill="${palette.ink}">10<tspan dy="-0.45em" font-size="75%">${String(power).replace('-', '−')}</tspan></text>`;
  });
  return [
    ...bars,
    ...ticks,
    markToSvg({ x: left + 18, y: GUTTER / 2 - 3, text: '|entry|', fontSize, fill: palette.ink }),
  ].join('');
}

/** The picture as an SVG file, with its colour bar. Only the entries are pixels. */
export function matrixSvg(scene: MatrixScene): string {
  const { side, palette } = scene;
  const { tiles, look, image } = scene.drawn!;
  const hasBar = look.style === 'magnitude';
  const [width, height] = [GUTTER + side + (hasBar ? BAR_ROOM : 0), GUTTER + side].map(
    (length) => length + 2 * PADDING,
  );
  const at = imageRectangle(scene, tiles.kept);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-PADDING} ${-PADDING} ${width} ${height}" font-family="system-ui, sans-serif">`,
    markToSvg({ x: -PADDING, y: -PADDING, width, height, fill: palette.surface }),
    `<clipPath id="matrix"><rect x="${GUTTER}" y="${GUTTER}" width="${side}" height="${side}"/></clipPath><g clip-path="url(#matrix)">`,
    `<image x="${at.x}" y="${at.y}" width="${at.width}" height="${at.height}" image-rendering="pixelated" href="${image.toDataURL()}"/>`,
    ...innerMarks({ ...scene, marked: [] }).map(markToSvg),
    '</g>',
    ...outerMarks(scene).map(markToSvg),
    hasBar ? colourBar(scene, look, rampsOf(tiles)) : '',
    '</svg>',
  ].join('\n');
}
