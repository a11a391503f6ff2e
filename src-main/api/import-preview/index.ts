import type { Context, Handlers } from '../context.ts';
import { readingLabel, receive } from '../transfer.ts';

export function importPreviewHandlers({ jobs }: Context): Handlers<'preview'> {
  return {
    'preview.text': ({ file, ...rest }) =>
      jobs.run(readingLabel(file.name), 'previewText', {
        file: receive(file),
        ...rest,
      }),
    'preview.relation': (texts) => jobs.resident('preview').call('relationOf', texts),
    'preview.pairs': ({ files, ...rest }) =>
      jobs.run(readingLabel(files[0]!.name), 'previewPairs', {
        files: files.map(receive),
        ...rest,
      }),
  };
}
