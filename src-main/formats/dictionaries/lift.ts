export { parseLift } from './lift/read.ts';
export { writeLift } from './lift/write.ts';
