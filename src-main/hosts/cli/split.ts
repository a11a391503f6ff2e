import { splitText } from '../../engines/sentences/index.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { readDocument } from '../../formats/documents/read.ts';
import { noteMessage, print } from './output.ts';

export async function splitCommand(path: string | undefined, { lang }: { lang: string }): Promise<void> {
  const file = await readInput(path);
  const document = await readDocument(file, { language: lang });
  leftOutOf(file.name, document.leftOut).forEach(noteMessage);
  const sentences = splitText(document.text, lang);
  await print(
    sentences.map(
      ({ text, startsParagraph }, index) => `${startsParagraph && index > 0 ? '\n' : ''}${text}\n`,
    ),
  );
}
