import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from '../../src-main/engines/extraction/index.ts';
import { makeRandom } from '../../src-main/engines/transcription/learning/random.ts';
import { Corpus, discover, wordKey } from '../../src-main/engines/word-discovery/index.ts';
import { decodeText } from '../../src-main/formats/bytes/decode.ts';
import { wordFinders } from '../../src-main/jobs/word-discovery/finders.ts';
import { packModel } from '../../src-main/jobs/word-discovery/packing.ts';
import { declaration } from '../../src-main/resources/declaration.ts';
import { loadMorphology } from '../../src-main/resources/morphology.ts';
import { evaluate } from './alignment-sets.ts';
import { readLines } from './files.ts';
import { printTable } from './table.ts';

/** English words that the articles have at least twice, with how the Vietnamese text renders them. Model-labelled. */
const KEY =
  `right=quyền; freedom=tự do; law=pháp luật/luật pháp; protection=bảo vệ/bảo trợ/bảo hộ; social=xã hội;
  education=giáo dục; religion=tôn giáo; country=nước/quốc gia/đất nước; family=gia đình; nationality=quốc tịch;
  equal=bình đẳng/như nhau/ngang nhau; free=tự do; discrimination=phân biệt đối xử/phân biệt; declaration=tuyên ngôn/bản tuyên ngôn;
  international=quốc tế; national=quốc gia; society=xã hội; dignity=nhân phẩm; political=chính trị; property=tài sản;
  race=chủng tộc; act=hành vi; fundamental=cơ bản; arbitrary=độc đoán; arbitrarily=độc đoán; penal=hình sự; offence=tội;
  interference=can thiệp; marriage=kết hôn; work=làm việc/công việc; development=phát triển; personality=nhân cách;
  community=cộng đồng; limitation=hạn chế; principle=nguyên tắc; purpose=mục tiêu/mục đích; order=trật tự; tribunal=toà án;
  independent=độc lập; slavery=nô lệ; belief=tín ngưỡng; change=thay đổi; deprive=tước đoạt; government=chính quyền;
  service=dịch vụ; periodic=định kỳ; cultural=văn hoá; unemployment=thất nghiệp; favourable=thuận lợi; necessary=cần thiết;
  respect=tôn trọng; scientific=khoa học; interest=quyền lợi; elementary=tiểu học; child=trẻ em/con cái; association=hiệp hội;
  group=nhóm; opinion=quan điểm/ý kiến; state=quốc gia/nhà nước; human=con người`
    .split(/;\s+/)
    .map((item) => item.split('='))
    .map(([english, vietnamese]) => ({ english, renderings: vietnamese.split('/').map(wordKey) }));

const TRIALS = 100;
const LEFT_OUT = 0.15;

/** The paragraphs of the thirty articles, which match one to one, without the headings that would give the links away. */
function articlePairs() {
  const [english, vietnamese] = ['eng', 'vie'].map((code) => decodeText(declaration(code)).split('\n\n'));
  return english
    .map((source, k) => ({ source, target: vietnamese[k] }))
    .slice(english.indexOf('Article 1'))
    .filter(({ source }) => !/^Article \d+$/.test(source));
}

/** Copies of the pairs in which each side has lost paragraphs of its own, the same ones in every run. */
function damaged(pairs) {
  const random = makeRandom();
  const isKept = () => random() >= LEFT_OUT;
  return Array.from({ length: TRIALS }, () => {
    const texts = { source: { language: 'en', sentences: [] }, target: { language: 'vi', sentences: [] } };
    const place = (pair, side) =>
      isKept() ? texts[side].sentences.push({ text: pair[side], startsParagraph: true }) - 1 : '';
    return {
      ...texts,
      gold: new Set(pairs.map((pair) => `${place(pair, 'source')}\t${place(pair, 'target')}`)),
    };
  });
}

function rightAnswers(pairs, finders) {
  const best = (sides, from, to) => {
    const morphologies = { source: loadMorphology(from), target: loadMorphology(to) };
    const entries = extract(sides, { from, to, morphologies, finders, examples: 0 });
    return new Map(
      entries.map(({ headword, candidates }) => [wordKey(headword), wordKey(candidates[0].translation)]),
    );
  };
  const forth = best(pairs, 'en', 'vi');
  const back = best(
    pairs.map(({ source, target }) => ({ source: target, target: source })),
    'vi',
    'en',
  );
  return [
    KEY.filter(({ english, renderings }) => renderings.includes(forth.get(english))),
    KEY.filter(({ renderings }) => renderings.some((word) => back.has(word))),
  ].map(({ length }) => String(length));
}

/** What finding Vietnamese words changes in aligning and extracting the English and Vietnamese Declarations. */
export async function wordPairs(dataFolder) {
  const pairs = articlePairs();
  const documents = damaged(pairs);
  const languages = ['en', 'vi'];
  const setUps = [
    ['syllables', undefined],
    ['words learned from the text itself', await wordFinders(languages)],
  ];
  const path = join(dataFolder, 'vietnamese', 'corpus.txt.gz');
  if (existsSync(path)) {
    const corpus = new Corpus({ language: 'vi' });
    for (const line of readLines(path)) corpus.add(line);
    const finder = (await wordFinders(languages, { model: packModel(discover(corpus).model) }))('vi', []);
    setUps.push(['words discovered in the corpus', (language) => (language === 'vi' ? finder : undefined)]);
  } else console.log(`Skipped: there is no ${path}.`);
  printTable(
    'The Declaration in English and Vietnamese',
    ['Vietnamese as', 'alignment F1', `right translations of ${KEY.length}`, `headwords of ${KEY.length}`],
    setUps.map(([name, finders]) => [
      name,
      evaluate(documents, { finders }).f1.toFixed(3),
      ...rightAnswers(pairs, finders),
    ]),
  );
}
