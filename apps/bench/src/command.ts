import { fileURLToPath } from 'node:url';

/** The script of the `mathbus` command. */
export const MATHBUS = fileURLToPath(new URL('../../cli/bin/mathbus.js', import.meta.url));
