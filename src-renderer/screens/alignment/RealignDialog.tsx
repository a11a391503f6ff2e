import { useState, type ReactNode } from 'react';
import type { AlignmentMethod, AlignSettings, PairSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { NumberField } from '../../components/forms/NumberField.tsx';
import { GlossaryField } from '../../components/forms/ResourceField.tsx';

const METHODS: readonly AlignmentMethod[] = ['combined', 'length', 'anchors', 'lexical', 'dictionary'];

interface Props {
  readonly pair: PairSummary;
  readonly settings: AlignSettings;
  readonly onRealign: (settings: AlignSettings) => void;
  readonly onClose: () => void;
}

export function RealignDialog({ pair: { from, to }, settings, onRealign, onClose }: Props): ReactNode {
  const [draft, setDraft] = useState(settings);
  const number = (name: 'threshold' | 'lengthRatio', min: number, max: number): ReactNode => (
    <NumberField
      {...labelAndHint(`alignment.${name}`)}
      min={min}
      max={max}
      defaultValue={draft[name]}
      onChange={(value) => setDraft({ ...draft, [name]: value })}
    />
  );
  return (
    <FormDialog
      title={t('alignment.realign.title')}
      action={t('alignment.realign')}
      onSubmit={() => onRealign(draft)}
      onClose={onClose}
    >
      <p>{t('alignment.realign.hint')}</p>
      <Choices
        title={t('common.method')}
        autoFocus
        options={METHODS.map((method) => ({ value: method, ...labelAndHint(`alignment.method.${method}`) }))}
        value={draft.method}
        onChange={(method) => setDraft({ ...draft, method })}
      />
      {draft.method === 'dictionary' && (
        <div className="columns">
          {number('threshold', 0, 1)}
          {number('lengthRatio', 1, 100)}
        </div>
      )}
      <GlossaryField languages={{ from, to }} />
    </FormDialog>
  );
}
