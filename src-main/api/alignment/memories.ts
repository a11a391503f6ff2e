/** Aligns the paragraphs of an imported memory again as sentences. */
import type { WorkingLink } from '../../engines/alignment/edits.ts';
import { SIDES, type Side } from '../../engines/alignment/model.ts';
import { Problem } from '../../engines/problem.ts';
import type { Span } from '../../engines/text/span.ts';
import { getPair, rewriteSentences } from '../../store/alignment/text-pairs.ts';
import type { Context, Handlers } from '../context.ts';
import { isInCorpus } from '../dictionary/corpus.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { wordKnowledge } from '../word-discovery/knowledge.ts';
import { sentencesOf } from '../../engines/alignment/segments.ts';

const SAMPLED_LINKS = 200;
/** Aligning again is offered if this share of the links seem to hold several sentences on both sides. */
const PARAGRAPH_SHARE = 0.25;
/** A quick sign of a second sentence. The word before the stop is too long for most abbreviations. */
const INNER_STOP = /[\p{Ll}\p{Lo}\p{M}]{4}[.!?…।؟]\p{P}*\s\p{P}*[\p{Lu}\p{Lo}]|[。！？]\p{L}/u;

async function alignSentences(
  { project, jobs }: Context,
  id: number,
): Promise<{ divided: number; links: number }> {
  const { db, history, alignments } = project;
  const { title, ...languages } = getPair(db, id);
  const { texts, links } = alignments.get(id);
  const revisions = (): string =>
    (['sentences', 'links', 'link_decisions'] as const).map((table) => project.revision(table)).join();
  const before = revisions();
  const chosen = links.filter(isInCorpus);
  const results = await jobs.run({ id: 'job.align', values: { title } }, 'alignParagraphs', {
    pairs: chosen.map((link) => ({
      source: sentencesOf(texts, link, 'source'),
      target: sentencesOf(texts, link, 'target'),
    })),
    languages,
    dictionary: knownTerms(project, languages),
    known: wordKnowledge(project, languages),
  });
  if (revisions() !== before) throw new Problem('link.textChanged');

  const divided = new Map(chosen.flatMap((link, index) => (results[index] ? [[link, results[index]]] : [])));
  const done = { source: 0, target: 0 };
  const moved = (link: WorkingLink): WorkingLink => {
    const next = (side: Side): Span => ({
      start: done[side],
      end: (done[side] += link[side].end - link[side].start),
    });
    return { ...link, source: next('source'), target: next('target') };
  };
  const next = links.flatMap(
    (link) => divided.get(link)?.links.map((own) => moved({ ...own, status: 'computed' })) ?? moved(link),
  );
  history.edit(
    () => {
      for (const [link, { sentences }] of divided)
        for (const side of SIDES)
          for (const [offset, own] of sentences[side].entries())
            if (own.length > 1)
              rewriteSentences(db, id, side, [texts[side].sentences[link[side].start + offset]!], own);
      alignments.forget();
      alignments.save(id, next);
    },
    () => ({
      label: { id: 'memory.edit.alignSentences', values: { title } },
      place: { screen: 'alignment', id },
    }),
  );
  return { divided: divided.size, links: next.length - links.length + divided.size };
}

export function memoryHandlers(context: Context): Handlers<'memory'> {
  return {
    'memory.holdsParagraphs': ({ id }) => {
      const { texts, links } = context.project.alignments.get(id);
      const step = Math.ceil(links.length / SAMPLED_LINKS);
      const sample = links.filter((link, index) => index % step === 0 && isInCorpus(link));
      const paragraphs = sample.filter((link) =>
        SIDES.every((side) => sentencesOf(texts, link, side).some((text) => INNER_STOP.test(text))),
      );
      return paragraphs.length > 0 && paragraphs.length >= PARAGRAPH_SHARE * sample.length;
    },
    'memory.alignSentences': ({ id }) => alignSentences(context, id),
  };
}
