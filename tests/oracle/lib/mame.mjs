// Which MAME is installed, and how it differs from the version that Coinop is checked against.
import { execFileSync, spawnSync } from 'node:child_process';

export const MAME = process.env.MAME ?? '/usr/games/mame';

const AUTHORITY = '0.251';
const [version] = execFileSync(MAME, ['-noreadconfig', '-version'], { encoding: 'utf8' }).split(' ');

/** Options for a test of what MAME's versions disagree on: see docs/accuracy.md. */
export const ONLY_AUTHORITY = { skip: version !== AUTHORITY && `this needs MAME ${AUTHORITY}, not ${version}` };

/** Later versions made the plain Pengo the parent, and gave it the encrypted one's name. */
export const PENGO_RENAMED = version !== AUTHORITY && spawnSync(MAME, ['-noreadconfig', '-listfull', 'pengo2u']).status !== 0;

/** What the installed MAME calls one of Coinop's sets. */
export const mameName = (set) => (PENGO_RENAMED && { pengo: 'pengoja', pengo2u: 'pengo' }[set]) || set;
