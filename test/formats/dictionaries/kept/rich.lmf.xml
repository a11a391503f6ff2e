<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource xmlns:dc="https://globalwordnet.github.io/schemas/dc/">
  <Lexicon id="en" label="Pots" language="en" email="" license="CC0" version="1">
    <LexicalEntry id="en-pot"><Lemma writtenForm="pot" partOfSpeech="n"/><Form writtenForm="pots"/>
      <Sense id="en-pot-1" synset="en-1"><SenseRelation relType="also" target="en-lid-1"/><Count>4</Count></Sense></LexicalEntry>
    <LexicalEntry id="en-lid"><Lemma writtenForm="lid" partOfSpeech="n"/><Sense id="en-lid-1" synset="en-2"/></LexicalEntry>
    <Synset id="en-1" ili="i1" members="en-pot-1"><Definition>a vessel</Definition><SynsetRelation relType="mero_part" target="en-2"/></Synset>
    <Synset id="en-2" ili="i2" members="en-lid-1"><Example>Lift the lid.</Example></Synset>
  </Lexicon>
  <Lexicon id="ru" label="Горшки" language="ru" email="" license="CC0" version="1">
    <LexicalEntry id="ru-w"><Lemma writtenForm="горшок" partOfSpeech="n"/><Sense id="ru-w-1" synset="ru-1"/></LexicalEntry>
    <Synset id="ru-1" ili="i1"/>
  </Lexicon>
</LexicalResource>
