// io/ turns bytes into tables, pictures and links, and back. A reader checks its limits before it allocates, and
// names the place and the cause of a fault. This file holds what the readers give.
/** Numbers by column, sorted by the first, which has no value twice. */
export interface Table {
  columns: string[];
  values: number[][];
}

/** A picture to show or save: four bytes a pixel, red, green, blue and alpha, by rows from the top. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8ClampedArray;
}
