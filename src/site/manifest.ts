import { readManifest } from '../publish/manifest.ts';

/** Read once for the whole build. An island gets what it needs of it as props. */
export const MANIFEST = readManifest();
