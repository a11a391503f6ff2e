/** Called now and then by long work, with the share done so far, from 0 to 1. */
export type OnProgress = (done: number) => void;
