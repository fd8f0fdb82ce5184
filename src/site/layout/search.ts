/**
 * Stands in for Pagefind's own class, which Starlight loads on every page. This one fetches it when the
 * reader first opens the search, which keeps 22 kB out of each page's load.
 */
export class PagefindUI {
  private readonly options: object;

  constructor(options: object) {
    this.options = options;
    const dialog = document.querySelector<HTMLDialogElement>('site-search dialog');
    if (!dialog) return;
    const loadOnceOpen = (): void => {
      if (!dialog.open) return;
      observer.disconnect();
      void this.load(dialog);
    };
    const observer = new MutationObserver(loadOnceOpen);
    observer.observe(dialog, { attributeFilter: ['open'] });
    loadOnceOpen();
  }

  private async load(dialog: HTMLDialogElement): Promise<void> {
    // @ts-expect-error The package has no types.
    const pagefind = await import('@pagefind/default-ui/npm_dist/mjs/ui-core.mjs');
    new pagefind.PagefindUI(this.options);
    dialog.querySelector('input')?.focus();
  }
}
