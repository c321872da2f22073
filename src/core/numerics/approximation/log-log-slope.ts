/** The least-squares slope of log y against log x. Undefined with fewer than two positive points. */
export function logLogSlope(points: readonly (readonly [number, number])[]): number | undefined {
  const logs = points.filter(([x, y]) => x > 0 && y > 0).map(([x, y]) => [Math.log(x), Math.log(y)]);
  const mean = logs.reduce((sum, [x]) => sum + x, 0) / logs.length;
  const spread = logs.reduce((sum, [x]) => sum + (x - mean) ** 2, 0);
  return spread > 0 ? logs.reduce((sum, [x, y]) => sum + (x - mean) * y, 0) / spread : undefined;
}
