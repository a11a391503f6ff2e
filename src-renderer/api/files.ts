import type { Download, Upload } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { notify } from '../state/notice.ts';
import { bridge } from './bridge.ts';
import { Failure, unwrap } from './call.ts';

/** A file travels as one string, which this keeps well under the engine's limit on string length. */
const MAX_MEGABYTES = 200;
const DOWNLOAD_MS = 60_000;

/** Shows the system's dialog. It must be called from a click or a key. */
export function pickFiles(onPick: (files: File[]) => void, multiple = true): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.addEventListener('change', () => input.files?.[0] && onPick([...input.files]));
  input.click();
}

export function pickFile(onPick: (file: File) => void): void {
  pickFiles(([file]) => onPick(file!), false);
}

export function readUpload(file: File): Promise<Upload> {
  const { name } = file;
  return new Promise((resolve, reject) => {
    if (file.size > MAX_MEGABYTES * 2 ** 20) {
      throw new Failure({ id: 'file.tooLarge', values: { file: name, limit: MAX_MEGABYTES } });
    }
    const reader = new FileReader();
    reader.addEventListener('load', () =>
      resolve({ name, base64: String(reader.result).split('base64,')[1] ?? '' }),
    );
    reader.addEventListener('error', () =>
      reject(new Failure({ id: 'files.unreadable', values: { file: name } })),
    );
    reader.readAsDataURL(file);
  });
}

export async function saveDownload({ name, base64 }: Download): Promise<void> {
  if (bridge.files) {
    if (unwrap(await bridge.files.save(name, base64))) notify(t('files.saved'));
    return;
  }
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  notify(t('files.downloaded', { file: name }));
}
