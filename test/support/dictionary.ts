/** A wordnet of our own, in which `dog` has two synsets and `hound` shares the second. */
export const WORDNET = `<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="tiny" label="Tiny wordnet" language="en" email="" license="" version="1">
    <LexicalEntry id="tiny-dog">
      <Lemma writtenForm="dog" partOfSpeech="n"/>
      <Sense id="tiny-dog-1" synset="tiny-catch"/>
      <Sense id="tiny-dog-2" synset="tiny-animal"/>
    </LexicalEntry>
    <LexicalEntry id="tiny-pawl">
      <Lemma writtenForm="pawl" partOfSpeech="n"/>
      <Sense id="tiny-pawl-1" synset="tiny-catch"/>
    </LexicalEntry>
    <LexicalEntry id="tiny-hound">
      <Lemma writtenForm="hound" partOfSpeech="n"/>
      <Sense id="tiny-hound-1" synset="tiny-animal"/>
    </LexicalEntry>
    <Synset id="tiny-catch" ili="i2" partOfSpeech="n"><Definition>a catch on a wheel</Definition></Synset>
    <Synset id="tiny-animal" ili="i1" partOfSpeech="n"><Definition>an animal that barks</Definition></Synset>
  </Lexicon>
</LexicalResource>
`;
