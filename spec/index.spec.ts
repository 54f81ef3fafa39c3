import * as Qo from 'qo-match';

test('the exports are these, and stay', () => {
  const names = `
    Any ArrayMatcher AsyncPatternError DepthLimitError Finite GuardBlockMatcher HashMatcher Integer
    InvalidPatternError Matcher MultipleElseClausesError Never Nil NoMatchError
    NoMatchersProvidedError NotAllGuardMatchersProvidedError PatternMatch QoError allOf and anyOf
    arrayOf assertMatch bind can capture case caseOf configure contains countBy dig endsWith entries eq err
    exact explain fromRule func grep grepV groups gt gte guard includes instanceOf isMatcher lazy lt lte mapOf
    match matchAll matches nand noneOf not ok one optional or quiet range recordOf rescue rest rewrite same satisfies
    search send setOf sliceAfter sliceBefore startsWith template terms toRule toSchema via xor`;
  expect(Object.keys(Qo).sort()).toEqual(names.trim().split(/\s+/));
});
