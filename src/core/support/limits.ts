/** Limits on input and size. Each is checked before the work that it guards begins. */
export const LIMITS = {
  /** Characters in one formula. */
  textLength: 4000,
  /** Brackets, functions and powers inside one another. */
  nesting: 100,
  /** Operations that each take the result of the last, as in one sum or product. It bounds all recursion on a formula. */
  chain: 400,
  /** Numbers, names and operations in a formula, once its definitions and sums are written out. */
  formulaSize: 20_000,
  /** Terms of a finite sum. */
  sumTerms: 1000,
  /** Equations of a system. */
  equations: 16,
  /** The order of a derivative of the unknown. */
  derivativeOrder: 8,
  /** Numbers, names and operations in the derivative of a formula. */
  derivativeSize: 50_000,
  /** Integrals of known functions inside one another. */
  nestedIntegrals: 4,
  /** Kinks, jumps and singularities in one kernel that move with t. */
  movingBreaks: 16,
  /** α in a kernel that grows like distance^−α. */
  exponent: 0.9995,
  /** Terms of an equation after it is multiplied out. */
  terms: 256,
  /** Bytes that one solve may hold. */
  bytes: 1.5e9,
  /** Floating-point operations that one solve may need: about two minutes. */
  operations: 3e11,
  /** Bytes in an image or a table, and pixels in an image. */
  fileBytes: 50e6,
  pixels: 25e6,
  /** Entries of a matrix that is formed, and rows of one that is compressed without being formed. */
  matrixEntries: 4096 ** 2,
  matrixSide: 2 ** 18,
  /** Bytes in a matrix file that the command reads. */
  matrixFileBytes: 500e6,
  /** Bytes in a document file, which may hold such a file in base64. */
  documentBytes: 70e6,
  /** Characters of a document in a link that is made, and in one that is read; and the bytes that it may inflate to. */
  linkLength: 8000,
  readLinkLength: 32_000,
  linkBytes: 200_000,
} as const;
