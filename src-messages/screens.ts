/**
 * The screens, in the order of their tabs and of their keys Ctrl+1, Ctrl+2… The message `ID.title` names each.
 * The list is here because both the renderer and the desktop app's menu read it.
 */
export const SCREENS = ['rules', 'alignment', 'dictionary', 'names', 'spelling', 'words'] as const;

export type ScreenId = (typeof SCREENS)[number];
