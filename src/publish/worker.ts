import { makeLanguageFiles, type Job, type LanguageFiles, type Progress } from './language-files.ts';

export type Report =
  { readonly progress: Progress } | { readonly files: LanguageFiles } | { readonly error: unknown };

const report = (message: Report): unknown => process.send?.(message);

// Without the parent nobody will take the files, whether it finished or was killed.
process.on('disconnect', () => process.exit());
process.on('message', (job: Job) => {
  makeLanguageFiles(job, (progress) => report({ progress })).then(
    (files) => report({ files }),
    (error: unknown) => report({ error }),
  );
});
