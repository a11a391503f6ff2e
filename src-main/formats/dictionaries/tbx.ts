export { parseTbx } from './tbx/read.ts';
export { writeTbx } from './tbx/write.ts';
