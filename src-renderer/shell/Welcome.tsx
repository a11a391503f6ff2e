import { BookOpen, FilePlus2, FolderOpen, History, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AppState } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { call } from '../api/call.ts';
import { enqueue } from '../api/saving.ts';
import { IconButton } from '../components/commands/IconButton.tsx';
import { openSample } from '../components/feedback/EmptyState.tsx';
import { chooseProject, openProject, showFileDialog } from './project-files.ts';

function Start(props: {
  icon: LucideIcon;
  what: 'sample' | 'create' | 'open';
  onClick: () => void;
}): ReactNode {
  return (
    <button type="button" className="start" onClick={props.onClick}>
      <props.icon />
      <strong>{t(`welcome.${props.what}`)}</strong>
      <span className="muted">{t(`welcome.${props.what}.hint`)}</span>
    </button>
  );
}

export function Welcome({ recent }: Pick<AppState, 'recent'>): ReactNode {
  return (
    <div className="welcome">
      <h1>{t('app.name')}</h1>
      <p className="muted">{t('welcome.tagline')}</p>
      <div className="starts">
        <Start icon={BookOpen} what="sample" onClick={openSample} />
        <Start icon={FilePlus2} what="create" onClick={() => chooseProject('create')} />
        <Start icon={FolderOpen} what="open" onClick={() => chooseProject('open')} />
      </div>
      {recent.length > 0 && (
        <>
          <h2>{t('welcome.recent')}</h2>
          <ul className="recent" aria-label={t('welcome.recent')}>
            {recent.map(({ path, name, missing }) => (
              <li key={path}>
                <button type="button" className="quiet" title={path} onClick={() => openProject(path)}>
                  <strong>{name}</strong>
                  <span className="muted clip">{path}</span>
                  {missing && <span className="warning">{t('welcome.missing')}</span>}
                </button>
                <IconButton
                  icon={History}
                  label={t('backups.title', { name })}
                  onPress={() => showFileDialog({ kind: 'backups', of: { path, name } })}
                />
                <IconButton
                  icon={X}
                  label={t('welcome.forget', { name })}
                  onPress={() => enqueue(() => call('app.forgetProject', { path }))}
                />
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
