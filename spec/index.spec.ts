import * as Qo from 'qo-match';

test('the exports are these, and stay', () => {
  const names = `
    Any ArrayMatcher AsyncPatternError DepthLimitError Finite GuardBlockMatcher HashMatcher Integer
    InvalidPatternError Matcher MultipleElseClausesError Never Nil NoMatchError
    NoMatchersProvidedError NotAllGuardMatchersProvidedError PatternMatch QoError allOf and anyOf
    arrayOf assertMatch bind can capture case caseOf configure contains countBy dig endsWith entries eq err
    exact explain func grep grepV groups gt gte guard includes instanceOf isMatcher lazy lt lte mapOf
    match matches nand noneOf not ok one optional or quiet range recordOf rescue rest same satisfies
    send setOf sliceAfter sliceBefore startsWith terms toSchema via xor`;
  expect(Object.keys(Qo).sort()).toEqual(names.trim().split(/\s+/));
});
