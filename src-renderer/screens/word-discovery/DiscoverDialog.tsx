import { useState, type ReactNode } from 'react';
import type { DiscoverySettings, WordSources } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Failure } from '../../api/call.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { NumberField } from '../../components/forms/NumberField.tsx';
import { discover } from './actions.ts';

const METHODS: readonly DiscoverySettings['method'][] = ['statistical', 'published'];
const LINKS: readonly DiscoverySettings['link'][] = ['information', 'entropy'];
const THRESHOLD = { min: -100, max: 100 };
const NUMBERS = {
  minCount: { min: 1, max: 1_000_000, step: 1 },
  startThreshold: THRESHOLD,
  endThreshold: THRESHOLD,
  thresholdStep: { ...THRESHOLD, min: 0.01 },
  minLink: THRESHOLD,
};

interface Props {
  readonly language: string;
  readonly sources: WordSources;
  readonly onClose: () => void;
}

export function DiscoverDialog({ language, sources: { settings, defaults }, onClose }: Props): ReactNode {
  const [draft, setDraft] = useState(settings);
  /** The number fields keep what is typed in them, and start afresh when this changes. */
  const [resets, setResets] = useState(0);
  const usesThresholds = draft.method === 'published';
  const submit = (): void => {
    if (usesThresholds && draft.endThreshold > draft.startThreshold)
      throw new Failure({ id: 'words.problem.thresholds' });
    discover(language, draft);
  };
  const number = (name: keyof typeof NUMBERS): ReactNode => (
    <NumberField
      key={`${name} ${resets}`}
      {...labelAndHint(`words.setting.${name}`)}
      {...NUMBERS[name]}
      defaultValue={draft[name]}
      onChange={(value) => setDraft({ ...draft, [name]: value })}
    />
  );
  return (
    <FormDialog
      title={t('words.discover.title')}
      action={t('words.discover')}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('words.discover.hint')}</p>
      <Choices
        title={t('common.method')}
        autoFocus
        options={METHODS.map((value) => ({ value, ...labelAndHint(`words.method.${value}`) }))}
        value={draft.method}
        onChange={(method) => setDraft({ ...draft, method })}
      />
      {usesThresholds && (
        <>
          <Choices
            title={t('words.setting.link')}
            options={LINKS.map((value) => ({ value, ...labelAndHint(`words.setting.${value}`) }))}
            value={draft.link}
            onChange={(link) => setDraft({ ...draft, link })}
          />
          <div className="columns">
            {(['startThreshold', 'endThreshold', 'thresholdStep', 'minLink'] as const).map(number)}
          </div>
        </>
      )}
      {number('minCount')}
      <div>
        <TextButton
          look="link"
          label={t('words.setting.reset')}
          onClick={() => {
            setDraft({ ...defaults, method: draft.method });
            setResets(resets + 1);
          }}
        />
      </div>
    </FormDialog>
  );
}
