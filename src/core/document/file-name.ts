export const DOCUMENT_FILE = 'kernelscope.json';
