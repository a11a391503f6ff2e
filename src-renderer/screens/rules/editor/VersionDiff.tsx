import { useEffect, useRef, type ReactNode } from 'react';
import { LANGUAGE, LOOK, monaco } from './monaco.ts';

/** What restoring a version would do to the current text. */
export function VersionDiff({ current, version }: { current: string; version: string }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const models = {
      original: monaco.editor.createModel(current, LANGUAGE),
      modified: monaco.editor.createModel(version, LANGUAGE),
    };
    const editor = monaco.editor.createDiffEditor(container.current!, {
      ...LOOK,
      readOnly: true,
      wordWrap: 'on',
      lineNumbersMinChars: 4,
      renderSideBySide: false,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true },
    });
    // Monaco makes all tooltips with the services of its newest editor. Those of a comparison go with it, which would
    // leave the rule editor's completion empty; those of a plain editor stay.
    monaco.editor.create(document.createElement('div')).dispose();
    // A comparison that the editor makes itself is cancelled later than its texts go, and then fails.
    const comparison = editor.createViewModel(models);
    editor.setModel(comparison);
    return () => {
      editor.setModel(null);
      comparison.dispose();
      editor.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, [current, version]);
  return <div ref={container} className="version-diff" />;
}
