export { parseTei } from './tei/read.ts';
export { writeTei } from './tei/write.ts';
