// What the `report` option prints.

import { KEPT_BY_NOTHING, KEPT_BY_SITES, KEPT_BY_THESE } from '../../support/messages/compiler';
import type { Site, Warning } from '../results';

export type Placed<Finding> = Finding & { readonly file: string };

export interface Findings {
  readonly sites: readonly Placed<Site>[];
  readonly keepers: readonly Placed<Warning>[];
}

export const placeOf = ({ file, line, column }: Placed<Site | Warning>): string =>
  `${file}:${line}:${column}`;

export function describeSite(site: Placed<Site>): string {
  const verdict = { fully: 'fully', partly: 'partly', no: 'not' }[site.compiled];
  return `${placeOf(site)}: ${verdict} compiled${site.reason ? `. ${site.reason} [${site.code}]` : ''}`;
}

const describeKeeper = (keeper: Placed<Warning>): string =>
  `${placeOf(keeper)}: ${keeper.message} [${keeper.code}]`;

const describeShortfalls = ({ sites }: Findings): string[] =>
  sites.filter(({ code }) => code && code !== 'ignored').map(describeSite);

/** For a host that has no end at which to sum up. */
export const describeAll = (findings: Findings): string[] => [
  ...describeShortfalls(findings),
  ...findings.keepers.map(keeper => `${describeKeeper(keeper)}. This keeps the library`),
];

export function summarise({ sites, keepers }: Findings): string {
  const count = (verdict: Site['compiled']): number =>
    sites.filter(({ compiled }) => compiled === verdict).length;
  const all = `${sites.length} ${sites.length === 1 ? 'site' : 'sites'}`;
  const counts = `${count('fully')} of ${all} compiled fully, ${count('partly')} partly and ${count('no')} not at all.`;
  const lines = [...new Set(keepers.map(describeKeeper))];
  if (!lines.length) return `${counts} ${count('no') ? KEPT_BY_SITES : KEPT_BY_NOTHING}`;
  lines.sort(new Intl.Collator('en', { numeric: true }).compare);
  return [`${counts} ${KEPT_BY_THESE}`, ...lines].join('\n  ');
}

export class Report {
  readonly #modules = new Map<string, Findings>();

  constructor(private readonly print = (text: string): void => console.warn(text)) {}

  /** A module may come again: for the server's side, or after an edit. Only what is new is printed. */
  note(module: string, findings: Findings): void {
    const earlier = this.#modules.get(module);
    const said = new Set(earlier && describeShortfalls(earlier));
    this.#modules.set(module, findings);
    for (const line of describeShortfalls(findings))
      if (!said.has(line)) this.print(`qo-match: ${line}`);
  }

  get hasSites(): boolean {
    return [...this.#modules.values()].some(({ sites }) => sites.length > 0);
  }

  /** Prints the summary, and begins anew. */
  end(remark = ''): void {
    const all = [...this.#modules.values()];
    const sites = all.flatMap(findings => findings.sites);
    const keepers = all.flatMap(findings => findings.keepers);
    this.print(`qo-match: ${summarise({ sites, keepers })}${remark && `\n${remark}`}`);
    this.#modules.clear();
  }

  /** For a host that does not say when it is done. */
  endAtExit(remark?: string): this {
    process.once('exit', () => this.#modules.size && this.end(remark));
    return this;
  }
}
