// The plugin for ESLint's flat configurations, `qo-match/eslint`.

import type { Linter, Rule } from 'eslint';
import { PACKAGE } from '../source/glance';
import { noDuplicateClause } from './no-duplicate-clause';
import { requireEnding } from './require-ending';

interface Plugin {
  meta: { name: string };
  rules: Record<'require-ending' | 'no-duplicate-clause', Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

export const plugin: Plugin = {
  meta: { name: PACKAGE },
  rules: { 'require-ending': requireEnding, 'no-duplicate-clause': noDuplicateClause },
  configs: { recommended: {} },
};

// The configuration holds the plugin, so it is filled in afterwards.
plugin.configs.recommended = {
  name: `${PACKAGE}/recommended`,
  plugins: { [PACKAGE]: plugin },
  rules: { [`${PACKAGE}/require-ending`]: 'error', [`${PACKAGE}/no-duplicate-clause`]: 'error' },
};
