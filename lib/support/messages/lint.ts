// What the ESLint rules say.

const ENDINGS = 'End it with .else(…), .exhaustive() or .cases(…).';

export const REQUIRE_ENDING = {
  dropped: `This chain has no ending, so a value that no clause matches goes unnoticed. ${ENDINGS}`,
  usedAsResult: `This is a chain without an ending, and not the result of its match. ${ENDINGS}`,
};

export const NO_DUPLICATE_CLAUSE = {
  duplicate:
    'This pattern can never match here, because the clause on line {{line}} has the same one. Change it or remove it.',
};
