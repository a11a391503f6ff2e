/** Latin alphabets that Chromium does not know. Letters of loanwords are listed only where they have an unusual place. */
import type { SortOrder } from '../profile.ts';

const latin = (letters: string): SortOrder => ({ alphabets: { Latn: letters } });

const SOTHO = latin('a b c d e ê f g h i j k l m n o ô p q r s š t u v w x y z');
const VEPS_AND_KARELIAN = latin('a b c č d e f g h i j k l m n o p r s š z ž t u v y ü ä ö');

export const LATIN: Readonly<Record<string, SortOrder>> = {
  blo: latin('a ǝ b c d ɖ e ɛ f g gb h i ɩ j k kp l m n ny ŋ ŋm o ɔ p r s sh t u ʊ w y'),
  br: latin('a b c ch cʼh d e f g h i j k l m n o p q r s t u v w x y z'),
  bs: { sortsAs: 'hr' },
  ceb: latin('a b c d e f g h i j k l m n ñ ng o p q r s t u v w x y z'),
  cy: latin('a b c ch d dd e f ff g ng h i j k l ll m n o p ph q r rh s t th u v w x y z'),
  dsb: latin('a b c č ć d e ě f g h ch i j k ł l m n ń o p q r ŕ s š ś t u v w x y z ž ź'),
  ee: latin('a b c d dz ɖ e ɛ f ƒ g gb ɣ h x i j k kp l m n ny ŋ o ɔ p q r s t ts u v ʋ w y z'),
  eo: latin('a b c ĉ d e f g ĝ h ĥ i j ĵ k l m n o p r s ŝ t u ŭ v z'),
  fo: { sortsAs: 'nb' },
  fy: latin('a b c d e f g h i/y j k l m n o p q r s t u v w x z'),
  gag: {
    ...latin('a ä b c ç d e ê f g h ı i j k l m n o ö p r s ş t ţ/ț u ü v y z'),
    capitals: { i: 'İ' },
  },
  gl: { sortsAs: 'es' },
  ha: latin('a b ɓ c d ɗ e f g h i j k ƙ l m n o p q r s sh t ts u v w x y ƴ/ʼy z'),
  haw: latin('a e i o u b c d f g h j k l m n p q r s t v w ʻ x y z'),
  hsb: latin('a b c č ć d e ě f g h ch i j k ł l m n o p q r ř s š t u v w x y z ž ź'),
  ig: latin('a b ch c d e f g gb gh gw h i ị j k kp kw l m n ṅ nw ny o ọ p r s sh t u ụ v w y z'),
  is: latin('a á b c d ð e é f g h i í j k l m n o ó p q r s t u ú v w x y ý z þ æ/ä ö/ø å'),
  kl: latin('a b c d e f g h i j k l m n o p q/ĸ r s t u v w x y/ü z æ/ä ø/ö å'),
  krl: VEPS_AND_KARELIAN,
  ku: latin('a b c ç d e ê f g h i î j k l m n o p q r s ş t u û v w x y z'),
  lkt: latin('a b c č d e g ǧ h ȟ i k l m n ŋ o p s š t u w y z ž'),
  ln: latin('a b c d e ɛ f g h i j k l m n o/ɔ p r s t u v w y z'),
  mt: { ...latin('a b ċ c d e f ġ g għ h ħ i j k l m n o p q r s t u v w x y ż z'), hasCapitalsFirst: true },
  nso: SOTHO,
  olo: VEPS_AND_KARELIAN,
  om: latin('a b c d e f g h i j k l m n o p q r s t u v w x y z ch dh kh ny ph sh'),
  se: latin(
    'a á b c č ʒ ǯ d đ/ð e f g ǧ ǥ h i j k ǩ l m n ŋ/ń/ñ o p q r s š t ŧ/þ u v w x y/ü z ž ø/œ æ å ä/ã ö/õ/ô',
  ),
  smn: latin('a â b c č d đ e f g h i j k l m n ŋ/ñ/ń o p q r s š t u v w x y z ž æ ø å ã ä á ö'),
  sq: latin('a b c ç d dh e ë f g gj h i j k l ll m n nj o p q r rr s sh t th u v x xh y z zh'),
  tk: latin('a b c ç d e ä f g h i j ž k l m n ň o ö p r s ş t u ü w y ý z'),
  tn: SOTHO,
  to: latin('a e f g h i k l m n ng/ŋ o p s t u v z ʻ'),
  vep: VEPS_AND_KARELIAN,
  wo: latin('a à b c d e é ë f g h i j k l m n ñ ŋ o ó p q r s t u w x y'),
  yo: latin('a b d e ẹ f g gb h i j k l m n o ọ p r s ṣ t u w y'),
};
