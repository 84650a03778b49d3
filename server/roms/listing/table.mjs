// What MAME's listing does not say about each set. make.mjs joins the two. Numbers in strings are
// hexadecimal.

// Homebrew may imitate these, by their file names or chip positions. Their order settles ties, and
// neither it nor the list may change: formers.c repeats with them what release 1.0 found.
export const PATTERNS = 'pacman puckman mspacman mspacmab ponpoko eyes crush crush2 pengo2u pengo mpatrol mpatrolw';

const GREEK = `mspacmanbcc mspacmanbco mspacmanbg mspacmanbg2 mspacmanbgd mspacmanbhe mspacmanbi mspacmanblt
  mspacmanblt2`;

// [enum board_kind, the cabinet in cabinets.mjs, sets]
export const PLAYED = [
  ['PACMAN', 'pacman', `pacman puckman baracuda bucaner bucanera crockman crockmnf ctrpllrp hangly hangly2 hangly3
    joyman newpuc2 newpuc2b newpuckx pacheart pacmanf pacmanfm pacmanjpm pacmanso pacmansp pacmanug pacmanvg pacmod
    pacuman piranhah popeyeman puckmanb puckmanf puckmanh puckmod`],
  ['PACMAN', 'pacmanpe', 'pacmanpe'],
  ['PACMAN', 'crush', 'crush2 crushbl crushrlf painter paintrlr'],
  ['PACMAN', 'eyes', 'eyeszacb gorkans'],
  ['PACMAN', 'glob', 'sprglbpg'],
  ['MSPACMAN', 'pacman', 'mspacman msheartb mspacmancr mspacmat mspacmnf pacgal2'],
  ['MSPACMAB', 'pacman', `mspacmab mspacmab2 mspacmab4 mspacmanlai mspacmbmc mspacpls pacgal ${GREEK}`],
  ['MSPACMAB', 'lizwiz', 'lizwiz'],
  ['MSPACMAB', 'glob', 'theglobme'],
  ['PONPOKO', 'ponpoko', 'ponpoko ponpokov candory'],
  ['EYES', 'eyes', 'eyes eyes2 eyesb eyeszac mrtnt eggor'],
  ['EYES', 'crush', 'crush4'],
  ['CRUSH', 'crush', 'crush crush3 crushbl3 maketrax maketrxb'],
  ['CRUSH', 'korosuke', 'korosuke'],
  ['PENGO', 'pengo', 'pengo pengo2 pengo4 pengo5'],
  ['PENGO_PLAIN', 'pengo', 'pengo2u pengo3u'],
  ['PENGO_5007', 'pengo', 'pengo6 pengob penta'],
  ['M52', 'mpatrol', 'mpatrol mpatrolw mranger'],
  ['PACPLUS', 'pacman', 'pacplus'],
  ['JUMPSHOT', 'jumpshot', 'jumpshot jumpshotp'],
  ['MSPACMBE', 'pacman', 'mspacmbe'],
  ['MSPACMBN', 'pacman', 'mspacmbn'],
  ['MSPACKPLS', 'pacman', 'mspackpls'],
  ['WOODPECKER', 'woodpecker', 'woodpeck woodpeca'],
  ['GLOB', 'glob', 'theglobp sprglobp beastfp'],
  ['EEEKK', 'eeekk', 'eeekkp'],
  ['PIRANHA', 'pacman', 'piranha piranhao abscam titanpac mspacmab3'],
  ['NMOUSE', 'pacman', 'nmouse nmouseb'],
  ['MSPACII', 'pacman', 'mspacii mspacii2'],
  ['MBRUSH', 'crush', 'mbrush crushbl2'],
  ['JRPACMAN', 'jrpacman', 'jrpacman jrpacmanf'],
  ['JRPACMBL', 'jrpacmbl', 'jrpacmbl'],
  ['ALIBABA', 'alibaba', 'alibaba alibabab'],
  ['BIRDIY', 'woodpecker', 'birdiy'],
  ['NUMCRASH', 'numcrash', 'numcrash'],
  ['PENGOJPM', 'pengojpm', 'pengojpm pengopac pengomc2 pinguinos'],
  ['PENGOMC1', 'pengojpm', 'pengomc1'],
  ['MSCHAMP', 'mschamp', 'mschamp mschamps'],
  ['CRUSH5', 'crush5', 'crush5'],
  ['CLUBPACM', 'clubpacm', 'clubpacm'],
  ['CLUBPACMA', 'clubpacma', 'clubpacma'],
  ['RALLYX', 'rallyx', 'rallyx rallyxa rallyxm rallyxmr dngrtrck nrallyx nrallyxb'],
  ['ARABIAN', 'arabian', 'arabian arabiana'],
];

// [what completes "It needs", sets]. Beside the rest of the boards' drivers, these are the sets on
// other boards that share an archive or files with ours.
export const REFUSED = [
  ['a trackball', 'shootbul'],
  ["a casino cabinet's buttons", 'acitya bwcasino'],
  ['banks of question ROMs, and quiz buttons', 'bigbucks rocktrv2'],
  ['more RAM, and its own protection', 'cannonbp'],
  ['its own cipher, and two sticks that are read in turn', 'mspactwin'],
  ['banks of program and graphics', 'superabc superabco'],
  ['an AY-3-8912 for its sound and switches', 'crushs'],
  ['an AY-3-8910 for its sound', 'dremshpr'],
  ['two SN76496 for its sound', 'vanvan vanvanb vanvank'],
  ['an M52 with more program, more RAM and 3-bit sprites', 'alpha1v'],
  ['a Signetics 2650 CPU', '8bpm drivfrcp porky'],
  ["a board like Rally-X's, with a second Z80 and two AY-3-8910",
    'commsega cottong gutangtn jackler jungler junglero junglers locoboot locomotn savanna tactcian tactcian2'],
  ["Epos's own board", 'suprglob theglob theglob2 theglob3 beastf eeekk'],
  ["a board of Galaxian's kind", `ghostmun komemokos pacmanbl pacmanbla pacmanblb pacmanblc pacmanblci pacmanblv
    drivfrcb drivfrcg drivfrcsg drivfrcsga drivfrct guttangt guttangts3 jungsub`],
  ["Crazy Climber's board", 'cannonb cannonb2 cannonb3'],
  ["Donkey Kong's board, with a Signetics 2650 CPU", '8ballact 8ballact2'],
  ["World Cup '90's board", 'pac90'],
];

// Others have MAME's description, which for a parent is cut short before its brackets.
export const TITLES = {
  pacman: 'Pac-Man',
  mspacmab: 'Ms. Pac-Man (bootleg)',
  pengo2u: 'Pengo (not encrypted)',
  rallyxa: 'Rally X (set 2)',
};

// What MAME calls these from 0.252 on. There, `pengo` and `pengob` are other sets than here.
export const LATER_NAMES = {
  pengo: 'pengoja',
  pengo2: 'pengoa',
  pengo2u: 'pengo',
  pengo3u: 'pengoj',
  pengo4: 'pengoc',
  pengo5: 'pengob',
  pengo6: 'pengojb',
  pengob: 'pengojbl',
};

// Where MAME's regions go: [enum rom_region, what is added to the offset]. Any other is not read.
const namco = ({ region, offset }) =>
  ({
    maincpu: ['PROGRAM', 0],
    gfx1: ['GRAPHICS', 0],
    proms: offset === 0 ? ['PALETTE', 0] : ['LOOKUP', -0x20],
    namco: offset === 0 ? ['WAVE', 0] : undefined,
  })[region];
const auxiliary = (rom) =>
  rom.region === 'maincpu' && rom.offset >= 0x8000 ? ['AUX', rom.offset === 0xb000 ? -0x9000 : -0x8000] : namco(rom);
const wholeBanks = (rom) => (rom.region === 'gfx1' ? ['GRAPHICS', rom.offset] : namco(rom));
const banked = (rom) => (rom.region === 'maincpu' ? ['PROGRAM', -0x10000] : namco(rom));
const twoPalettes = (rom) => (rom.name.endsWith('.9f') ? ['PALETTE', 0x100] : namco(rom));
const rallyx = (rom) => {
  if (rom.region === 'gfx2') return ['DOTS', 0];
  return rom.region === 'proms' && rom.offset > 0x20 ? undefined : namco(rom);
};
const m52 = ({ region }) =>
  ({
    maincpu: ['PROGRAM', 0],
    'irem_audio:iremsound': ['SOUND_PROGRAM', -0x7000],
    tx: ['GRAPHICS', 0],
    sp: ['SPRITES', 0],
    bg0: ['BACKGROUNDS', 0],
    bg1: ['BACKGROUNDS', 0x1000],
    bg2: ['BACKGROUNDS', 0x2000],
    tx_pal: ['PALETTE', 0],
    bg_pal: ['BACK_PALETTE', 0],
    spr_pal: ['SPRITE_PALETTE', 0],
    spr_clut: ['LOOKUP', 0],
  })[region];

export const REGIONS = {
  default: namco,
  MSPACMAN: auxiliary,
  PENGO: wholeBanks,
  PENGO_PLAIN: wholeBanks,
  PENGO_5007: wholeBanks,
  MSCHAMP: banked,
  CRUSH5: banked,
  JRPACMAN: twoPalettes,
  JRPACMBL: twoPalettes,
  M52: m52,
  RALLYX: rallyx,
  ARABIAN: (rom) => (rom.region === 'mcu' ? ['MCU', 0] : namco(rom)),
};

// Files that are loaded in pieces: [sets, MAME's region or a file's name, a piece's size, where the
// pieces go]. A place may be several, joined by '+'; one that starts with '~' counts from the
// listed offset. What follows the last piece is not read.
export const PIECES = [
  [`${GREEK} pacmansp clubpacm clubpacma`, 'maincpu', '4000', '0 8000'],
  [`${GREEK} pacmansp mschamp mschamps`, 'gfx1', '800', '0 1000 800 1800'],
  ['crush5', 'gfx1', '800', '0 1000 800 1800 2000 3000 2800 3800'],
  ['crushrlf', 'maincpu', '400', '~0 ~-400'],
  ['eyeszacb', 'zacb_11.bin', '800', ''],
  ['mspackpls', 'rom-h.bin', '800', '0 8800 3000 9800'],
  ['mspackpls', 'rom-f.bin', '800', '2000 800 9000 1800'],
  ['mspackpls', 'rom-e.bin', '800', '8000 2800 1000 3800'],
  ['mspacmbn', '1_sub.bin', '200', '2000+a000 200 2400+a400 600 800 a00 c00 e00'],
  ['mspacmbn', '2_sub.bin', '200', '3000+b000 1200 3400+b400 1600 1800 1a00 1c00 1e00'],
  ['mspacmbn', '3_sub.bin', '200', '0 2200+a200 400 2600+a600 2800+a800 2a00+aa00 2c00+ac00 2e00+ae00'],
  ['mspacmbn', '4_sub.bin', '200', '1000 3200+b200 1400 3600+b600 3800+b800 3a00+ba00 3c00+bc00 3e00+be00'],
  ['mspacmbn', '5_sub.bin', '200', '9000 8200 9400 8600 8800 8a00 8c00 8e00'],
  ['mspacmbn', '6_sub.bin', '200', '8000 9200 8400 9600 9800 9a00 9c00 9e00'],
  ['nrallyx', 'maincpu', '800', '~0 ~1000'],
  ['pengojpm', 'pengo5.bin', '800', '800 0'],
  ['pengomc1', 'pengomc_01.bin', '200', '4000 200 400 600 800 a00 c00 e00'],
  ['pengomc1', 'pengomc_02.bin', '200', '0 4200 4400 4600 4800 4a00 4c00 4e00'],
  ['pengomc2', 'pengomc2_01.bin', '200', '4000 200 400 600 800 a00 c00 e00'],
  ['pengomc2', 'pengomc2_02.bin', '200', '0 4200 4400 4600 4800 4a00 4c00 4e00'],
];

// Bytes of the program that are wrong in the only dump, and that MAME puts right as it loads.
export const REPAIRS = { mspacmanbi: '18b5=4e 197d=da 1a61=21 ac0d=eb' };

// By family, in the notation of ram_map.h. docs/games.md names the sources.
const PACMAN_GAME = `in-game = 4E00 is 3
credits = 4E6E bcd
score-1 = 4E80 bcd 3 bytes
score-2 = 4E84 bcd 3 bytes
high-scores = 4E88-4E8A, `;
const PACMAN_RAM = `${PACMAN_GAME}43ED-43F2\nturn = 4E09`;
export const RAM_MAPS = {
  puckman: PACMAN_RAM,
  mspacman: PACMAN_RAM,
  pacplus: `${PACMAN_GAME}43ED-43F2`,
  jrpacman: `${PACMAN_GAME}476D-4772`,
  jrpacmbl: undefined, // on Pengo's board, whose RAM lies elsewhere
  mpatrol: `in-game = E046 & 80
turn = E046 & 08
credits = E048 bcd
score-now = E500 bcd 3 bytes
score-1 = E518 bcd 3 bytes
score-2 = E518 bcd 3 bytes
high-scores = E008-E033`,
};
