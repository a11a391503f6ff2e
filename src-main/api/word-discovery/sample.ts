import { declaration } from '../../resources/declaration.ts';
import type { Context } from '../context.ts';
import { addRawTexts, discoverWords } from './sources.ts';

const TITLE = 'Tuyên ngôn Quốc tế Nhân quyền';

/** Adds the Universal Declaration of Human Rights in Vietnamese as a raw text, and discovers its words. */
export async function addSampleWords(context: Context): Promise<void> {
  await addRawTexts(context, 'vi', [{ ...declaration('vie'), name: TITLE }]);
  await discoverWords(context, 'vi');
}
