import type { ReactNode } from 'react';
import type { Learned } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { LeftOutNotes } from '../../components/import/PreviewNotes.tsx';

export function learnedSummary({ ruleCount, pairs, mismatched, keptBack }: Learned): string {
  return t('rules.learned', { ruleCount, pairs: pairs - mismatched.length - keptBack });
}

/** What learning left out: parts of the file, and pairs, as text that can be copied. */
export function LearnedDialog({ learned, onClose }: { learned: Learned; onClose: () => void }): ReactNode {
  const text = learned.mismatched.map(({ name, expected }) => `${name}\t${expected}`).join('\n');
  return (
    <FormDialog title={learnedSummary(learned)} action={t('common.close')} onClose={onClose}>
      <LeftOutNotes leftOut={learned.leftOut} />
      {text && (
        <Field
          label={t('rules.mismatched', { count: learned.mismatched.length })}
          hint={t('rules.mismatched.hint')}
        >
          {(control) => <textarea {...control} rows={10} readOnly value={text} />}
        </Field>
      )}
    </FormDialog>
  );
}
