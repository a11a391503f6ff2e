import { postEvent } from './thread.ts';

const LEAST_STEP = 0.01;

let reported = 0;

/** Tells the thread that started this one how far its task has come. */
export function onProgress(done: number): void {
  if (done - reported < LEAST_STEP) return;
  reported = done;
  postEvent(done);
}
