// The Latin code pages give the same bytes other letters. Which of them make up one language's alphabet tells them apart.

/** By code page and language, the small letters beyond ASCII. On a tie the first wins. */
const ALPHABETS: Record<string, Record<string, string>> = {
  'windows-1250': {
    pl: 'ąćęłńóśźż',
    cs: 'áčďéěíňóřšťúůýž',
    hu: 'áéíóöőúüű',
    sk: 'áäčďéíĺľňóôŕšťúýž',
    ro: 'ăâîşţ',
    hr: 'čćđšž',
    bs: 'čćđšž',
    sr: 'čćđšž',
    sl: 'čšž',
  },
  'windows-1254': { tr: 'âçğıîöşûü' },
  'windows-1257': { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'äõöüšž' },
};

/** Signs that any text may have. Others, such as `³`, are what a letter becomes in the wrong code page. */
const USUAL_SIGNS = /[€°§«»„“”‘’–—…•\u00a0]/g;

/** The languages of a code page in which `text` could be written. */
export function languagesSpelling(text: string, codePage: string): string[] {
  // The small letter of `İ` is a plain `i`, which `toLowerCase` gives with a loose dot.
  const small = text.replaceAll('İ', 'i').replace(USUAL_SIGNS, '').toLowerCase();
  const letters = [...new Set(small.match(/\P{ASCII}/gu))];
  return Object.entries(ALPHABETS[codePage] ?? {})
    .filter(([, alphabet]) => letters.every((letter) => alphabet.includes(letter)))
    .map(([language]) => language);
}
