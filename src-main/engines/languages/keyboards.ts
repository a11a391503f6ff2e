/** The three rows of letters, key for key. */
export type Keyboard = readonly [string, string, string];

export const QWERTY: Keyboard = ['qwertyuiop[]', "asdfghjkl;'", 'zxcvbnm,./'];
export const QWERTZ: Keyboard = ['qwertzuiopü+', 'asdfghjklöä', 'yxcvbnm,.-'];
export const JCUKEN: Keyboard = ['йцукенгшщзхъ', 'фывапролджэ', 'ячсмитьбю.'];
