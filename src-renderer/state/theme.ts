import { create } from 'zustand';
import type { Theme } from '../../src-main/api/contract.ts';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
let chosen: Theme = 'system';

/** The theme in force, for what draws itself: the canvases and the editor. */
export const useTheme = create<{ shade: 'light' | 'dark' }>(() => ({ shade: 'light' }));

export function applyTheme(theme: Theme = chosen): void {
  chosen = theme;
  const system = systemDark.matches ? 'dark' : 'light';
  const shade = theme === 'system' ? system : theme;
  document.documentElement.dataset.theme = shade;
  useTheme.setState({ shade });
}

/** A colour of tokens.css, as `#rrggbb`. The build shortens those that it can to three digits. */
export function colour(token: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
  return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
}

systemDark.addEventListener('change', () => applyTheme());
applyTheme();
