import { splitText } from '../../engines/sentences/index.ts';
import { decodeText } from '../../formats/decode.ts';
import { readInput } from '../../formats/input.ts';
import { print } from './output.ts';

export async function splitCommand(path: string | undefined, { lang }: { lang: string }): Promise<void> {
  const sentences = splitText(decodeText(await readInput(path), { language: lang }), lang);
  await print(
    sentences.map(
      ({ text, startsParagraph }, index) => `${startsParagraph && index > 0 ? '\n' : ''}${text}\n`,
    ),
  );
}
