import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { Variant } from './Variant.tsx';

/** What every built-in pack makes of a name whose language is not known. */
export function AllPacks({ id, name }: { id: number; name: string }): ReactNode {
  const packs = useApi('app.packs', {});
  const readings = useApi('trial.allPacks', { id, name }, { keep: true });
  if (!packs || !readings) return <p className="list-empty">{t('common.working')}</p>;
  if (readings.length === 0) return <p className="list-empty">{t('rules.allPacks.none')}</p>;
  return (
    <div className="trace all-packs">
      <p className="hint">{t('rules.allPacks.hint')}</p>
      <table aria-label={t('rules.allPacks')}>
        <tbody>
          {readings.map(({ code, variants: [first = '', ...others] }) => (
            <tr key={code}>
              <td className="muted">{packs.find((pack) => pack.code === code)?.title}</td>
              <td className="clip">
                <Variant text={first} /> <span className="hint">{others.join(', ')}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
