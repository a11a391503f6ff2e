import { baseLanguage } from '../../languages/codes.ts';

/** Articles, pronouns, prepositions, conjunctions, particles and auxiliaries, folded. */
const LISTS: Readonly<Record<string, string>> = {
  en: `a an the this that these those some any no each every such i me my mine you your yours he him his she her
    hers it its we us our ours they them their theirs myself yourself himself herself itself ourselves themselves
    who whom whose which what when where why how there here then than so too not and or but nor if as because
    though although while whether of to in on at by for from with without into onto upon about over under after
    before between through against up down out off am is are was were be been being have has had having do does
    did will would shall should can could may might must don't doesn't didn't isn't aren't wasn't weren't won't
    can't couldn't wouldn't shouldn't haven't hasn't hadn't i'm i've i'll i'd you're you've you'll we're we've
    we'll they're he'd he'll she'd she'll`,
  ru: `и а но или да ни не же ли бы б ж ведь вот уж то что чтобы чтоб как если когда хотя потому так чем в во на с
    со к ко по за из от до для при у о об обо под над перед без через про между я меня мне мной ты тебя тебе тобой
    он его него ему нему им ним нем она ее нее ей ней ею нею оно мы нас нам нами вы вас вам вами они их них ими
    ними себя себе собой мой моя мое мои моего моей моем мою моих твой твоя твое твои наш наша наше наши нашего
    нашей наших ваш ваша ваше ваши свой своя свое свои своего своей своему своим своем свою своих своими этот эта
    это эти этого этой этому этим этом эту этих тот та те того той тому тем том ту тех кто кого кому чего чему
    который которая которое которые которого которой которому которым котором которую которых быть был была было
    были будет будут буду`,
  de: `der die das den dem des ein eine einer einen einem eines ich mich mir du dich dir er ihn ihm sie ihr ihnen es
    wir uns euch sich man mein meine sein seine seiner seinen ihre ihrer ihren dieser diese dieses und oder aber
    denn dass daß wenn als wie ob weil so nicht auch in im an am auf aus bei mit nach von vom vor zu zum zur für
    über unter um durch bin ist sind war waren hat haben hatte hatten wird werden wurde wurden`,
  fr: `le la les un une des du de au aux je me moi tu te toi il elle on nous vous ils elles se lui leur leurs y en ce
    cet cette ces mon ma mes son sa ses notre nos votre vos qui que quoi dont où et ou mais ni car si comme quand
    ne pas à dans sur sous par pour avec sans chez entre est sont était étaient être été a ont avait avoir`,
  es: `el la los las lo un una unos unas yo me tú te él ella ellos ellas se le les nos su sus mi este esta esto que
    quien y e o u pero ni si como cuando no a al de del en con por para sin sobre entre es son era ser ha han`,
  vi: `và hay hoặc nhưng mà thì là của cho với về ở tại trong trên dưới từ đến để bởi vì do nếu khi như bằng theo giữa
    các những mọi mỗi một này đó ấy kia nào gì ai tôi ta mình nó họ đã đang sẽ được bị không chưa chẳng cũng đều vẫn
    rằng sự`,
};

/** With no list, a word counts as a function word if it is short and takes at least this share of the text. */
const FREQUENT = 0.004;
const SHORT = 3;

/** Tells function words, given a folded word and its share of all the words. */
export function functionWordTest(language: string): (word: string, share: number) => boolean {
  const base = baseLanguage(language);
  if (!Object.hasOwn(LISTS, base)) {
    return (word, share) => share >= FREQUENT && word.length <= (/\p{Script=Han}/u.test(word) ? 1 : SHORT);
  }
  const listed = new Set(LISTS[base]!.split(/\s+/));
  return (word) => listed.has(word);
}
