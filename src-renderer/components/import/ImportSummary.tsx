import type { ReactNode } from 'react';
import type { ImportReport } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { sayWithLanguageNames } from '../../../src-messages/languages.ts';

/** What an import read, and what it left out. */
export function ImportSummary({ report: { summary, merged, skipped } }: { report: ImportReport }): ReactNode {
  return (
    <div className="import-summary" role="status">
      <p>{say(summary)}</p>
      {merged && <p>{say(merged)}</p>}
      <p className="muted">{t(skipped.length > 0 ? 'import.skipped' : 'import.nothingSkipped')}</p>
      <ul className="muted">
        {skipped.map((message, index) => (
          <li key={index}>{sayWithLanguageNames(message)}</li>
        ))}
      </ul>
    </div>
  );
}
