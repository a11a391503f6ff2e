import {
  createSegmenter,
  type Segmentation,
  type Segmenter,
  type Steering,
  type WordModel,
} from '../../engines/word-discovery/index.ts';
import { unpackModel } from './packing.ts';

/** A thread holds one model. */
let model: WordModel;
let segmenter: Segmenter;

export const tasks = {
  loadWordModel(packed: Uint8Array): void {
    model = unpackModel(packed);
  },
  steerSegmenter(steering: Steering): void {
    segmenter = createSegmenter(model, steering);
  },
  segmentText: (text: string): Segmentation => segmenter.segment(text),
};
