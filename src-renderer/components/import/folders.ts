/** Files from folders. Each is named by its path, with `/` after each folder. */

export const isFromFolder = ({ name }: File): boolean => name.includes('/');

const named = (file: File, path: string): File => new File([file], path);

async function filesBelow(entry: FileSystemEntry): Promise<File[]> {
  const path = entry.fullPath.replace(/^\//, '');
  try {
    if (entry.isFile)
      return [
        named(
          await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
          path,
        ),
      ];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const files: File[] = [];
    // A reader gives a hundred entries at a time, and then none.
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (entries.length === 0) return files;
      files.push(...(await Promise.all(entries.map(filesBelow))).flat());
    }
  } catch {
    // An empty stand-in is listed among the files that could not be read, so that none goes missing unseen.
    return [new File([], path)];
  }
}

/** Passes on the dropped files, with those in dropped folders. It must be called while the drop is being handled. */
export function takeDropped(transfer: DataTransfer, onFiles: (files: File[]) => void): void {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter(
    (entry) => entry !== null,
  );
  if (!entries.some(({ isDirectory }) => isDirectory)) return onFiles([...transfer.files]);
  void Promise.all(entries.map(filesBelow)).then((files) => onFiles(files.flat()));
}

/** Shows the system's dialog. It must be called from a click or a key. */
export function pickFolder(onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  input.addEventListener('change', () =>
    onPick(Array.from(input.files ?? [], (file) => named(file, file.webkitRelativePath))),
  );
  input.click();
}
