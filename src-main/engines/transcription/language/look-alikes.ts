export const SCRIPTS = ['Latin', 'Cyrillic', 'Greek'] as const;
export type Script = (typeof SCRIPTS)[number];

const IN_SCRIPT = SCRIPTS.map((script) => new RegExp(String.raw`\p{sc=${script}}`, 'u'));

/** Letters of different scripts that most fonts draw alike. */
const GROUPS = (
  'aа cс eе ëё iі ïї jј kк oоο pрρ sѕ xх yу hһ ' + 'AАΑ BВΒ CС EЕΕ ËЁ HНΗ IІΙ JЈ KКΚ MМΜ OОΟ PРΡ SЅ TТΤ XХΧ'
).split(' ');

export function scriptOf(letter: string): Script | undefined {
  return SCRIPTS.find((_, index) => IN_SCRIPT[index]!.test(letter));
}

export function lookAlikes(letter: string): string[] {
  return Array.from(GROUPS.find((group) => group.includes(letter)) ?? '').filter((other) => other !== letter);
}
