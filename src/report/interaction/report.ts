import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { LoadTable } from '../../input/schedule/load-table.ts';
import { dataTable } from '../data.ts';
import { heading, type Block, type Document } from '../document.ts';
import { problemBlocks, remarkBlocks, understandingBlocks } from '../schedule/understanding.ts';
import { boringBlocks, groundData } from '../soil/boring.ts';
import { frameSpringTable, type Support } from '../soil/springs.ts';
import { estimateBlocks, roundBlocks } from './changes.ts';
import { settlementBlocks } from './settlements.ts';
import type { BuildingStudy } from './study.ts';
import { studyWarnings } from './warnings.ts';

/** The springs to take to the frame program. With an estimate they are those of its sizes, a better first round. */
export function supportsOf({ seats, estimate }: BuildingStudy): readonly Support[] {
  return estimate?.converged ? estimate.seats : seats;
}

export function studyBlocks(study: BuildingStudy, locale: Locale): Block[] {
  return [
    ...studyWarnings(study, locale).map(({ message }): Block => ({
      type: 'note',
      tone: 'warning',
      text: message,
    })),
    ...roundBlocks(study, locale),
    ...estimateBlocks(study, locale),
    ...settlementBlocks(study, locale),
    heading(SOIL[locale.language].springs),
    frameSpringTable(supportsOf(study), study.subsoil.options.springs, locale),
  ];
}

/** With the rows that the load table lost, and how it was understood. */
export function studyReport(study: BuildingStudy, table: LoadTable, locale: Locale): Document {
  const { language, units } = locale;
  const { subsoil, seats } = study;
  const method = seats[0]?.problem.soil.boring?.method;
  const bearing = method ? [[SOIL[language].allowable, BEARING[language].methods[method]] as const] : [];
  return {
    language,
    units,
    title: INTERACTION[language].title,
    footer: RESULT[language].disclaimer,
    blocks: [
      ...problemBlocks(table.problems, language),
      ...remarkBlocks(table.understanding.remarks, 'warning'),
      heading(BORING_TABLE[language].boring),
      dataTable([...groundData(subsoil, locale), ...bearing], language),
      ...boringBlocks(subsoil, locale),
      ...studyBlocks(study, locale),
      ...understandingBlocks(table.understanding, language),
    ],
  };
}
