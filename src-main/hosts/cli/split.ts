import { splitText } from '../../engines/sentences/index.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readDocument } from '../../formats/documents/read.ts';
import { print } from './output.ts';

export async function splitCommand(path: string | undefined, { lang }: { lang: string }): Promise<void> {
  const document = await readDocument(await readInput(path), { language: lang });
  const sentences = splitText(document.text, lang);
  await print(
    sentences.map(
      ({ text, startsParagraph }, index) => `${startsParagraph && index > 0 ? '\n' : ''}${text}\n`,
    ),
  );
}
