// Reads HTML as text. It never becomes DOM, so it can run nothing and fetch nothing.

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** The text that a run of HTML without tags shows. */
export function decodeText(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/&(#x?[\da-f]+|\w+);/gi, (whole, name: string) => {
    const code = Number(name.replace('#', '0'));
    return name[0] === '#' && code <= 0x10ffff
      ? String.fromCodePoint(code)
      : Object.hasOwn(ENTITIES, name)
        ? ENTITIES[name]
        : whole;
  });
}

export const textIn = (html: string): string => decodeText(html.replace(/<[^>]*>/g, '')).trim();
